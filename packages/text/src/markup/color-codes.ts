// Markup has four ways to spell a colour: a letter (`r` bright, `R` dark), a place in the colour
// cube (`500`), a grey from `=a` to `=z`, and hex (`#f00` or `#ff0000`). This file translates them
// both ways. Codes are given without their bar.

import { BRIGHT, CUBE_START, cubeIndex, cubeSteps, GREY_START } from '../palette.js';
import type { Color } from '../runs.js';

/** In palette order. */
const LETTERS = 'XRGYBMCWxrgybmcw';

/** The ramp has neither black nor white, so `=a` and `=z` are corners of the cube. */
const GREY_LETTERS = 'bcdefghijklmnopqrstuvwxy';

/** Old terminals have no bright backgrounds, so `|[r` and its kin are taken from the cube. */
const BRIGHT_BACKGROUNDS = new Map(
  Object.entries({
    x: '222',
    r: '500',
    g: '050',
    y: '550',
    b: '005',
    m: '505',
    c: '055',
    w: '555',
  }),
);

/** The colour that a well-formed code names. */
export function readColor(code: string): Color {
  if (code.length === 1) return LETTERS.indexOf(code);
  if (code.startsWith('=')) return readGrey(code.charAt(1));
  if (code.startsWith('#')) {
    const digits = code.slice(1).toLowerCase();
    return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  }
  return cubeIndex([Number(code[0]), Number(code[1]), Number(code[2])]);
}

/** The colour that a well-formed code names when it follows `|[`. */
export function readBackground(code: string): Color {
  return readColor(BRIGHT_BACKGROUNDS.get(code) ?? code);
}

/** The code for a colour. Hex is always long, so that the text after it cannot extend it. */
export function writeColor(color: Color): string {
  if (typeof color === 'string') return color;
  if (color < CUBE_START) return LETTERS.charAt(color);
  if (color < GREY_START) return cubeSteps(color).join('');
  return `=${GREY_LETTERS.charAt(color - GREY_START)}`;
}

/** Whether this is one of the eight colours that `|h` brightens. */
export function isDark(color: Color | undefined): color is number {
  return typeof color === 'number' && color < BRIGHT;
}

function readGrey(letter: string): number {
  if (letter === 'a') return cubeIndex([0, 0, 0]);
  if (letter === 'z') return cubeIndex([5, 5, 5]);
  return GREY_START + GREY_LETTERS.indexOf(letter);
}
