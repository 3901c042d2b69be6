// MUSH colour codes are letters, where `hr` is bright red and `B` a blue background, or true colours
// such as `<#ff8800>` and `<255 136 0>`. A slash makes the colour after it the background.

import { type Color, type Style, StyledText } from '#core';
import { applyColorCode, COLORS } from '../../evaluator/color-codes.js';

const EFFECTS = { h: 'bold', u: 'underline', f: 'blink', i: 'inverse' } as const;
const CODE = /(\/?)(?:<#([\da-f]{6})>|<(\d{1,3}) (\d{1,3}) (\d{1,3})>|([a-z]))/gi;

/** Colours text. Any colour that it already has shows through. Unknown codes do nothing. */
export function paint(text: StyledText, codes: string): StyledText {
  const style = readCodes(codes);
  return StyledText.fromRuns(text.runs.map((run) => ({ ...style, ...run })));
}

/** The %-substitutions that switch a style on. */
export function writeCodes(style: Style): string {
  const codes = Object.entries(EFFECTS).flatMap(([code, effect]) => (style[effect] ? [code] : []));
  const { fg, bg } = style;
  if (typeof fg === 'number' && fg >= 8 && fg < 16 && !style.bold) codes.push('h');
  if (fg !== undefined) codes.push(colorCode(fg));
  const sequence = codes.map((code) => `%x${code}`).join('');
  if (bg === undefined) return sequence;
  return sequence + (typeof bg === 'number' && bg < 16 ? '%x' : '%X') + colorCode(bg).toUpperCase();
}

function readCodes(codes: string): Style {
  let style: Style = {};
  for (const [, slash, hex, red, green, blue, letter] of codes.matchAll(CODE)) {
    if (letter === undefined) {
      const color: Color = hex ? `#${hex}` : toHex([red, green, blue].map(Number));
      style = { ...style, [slash ? 'bg' : 'fg']: color };
    } else {
      style = applyColorCode(style, slash ? letter.toUpperCase() : letter);
    }
  }
  return style;
}

function colorCode(color: Color): string {
  if (typeof color === 'string') return `<${color}>`;
  if (color < 16) return COLORS.charAt(color % 8);
  // The rest of xterm's palette is a cube of six levels, and then a ramp of greys.
  if (color >= 232) return `<${toHex(Array<number>(3).fill(8 + (color - 232) * 10))}>`;
  const levels = [36, 6, 1].map((place) => Math.floor((color - 16) / place) % 6);
  return `<${toHex(levels.map((level) => level && 55 + level * 40))}>`;
}

function toHex(channels: readonly number[]): `#${string}` {
  return `#${channels.map((value) => Math.min(255, value).toString(16).padStart(2, '0')).join('')}`;
}
