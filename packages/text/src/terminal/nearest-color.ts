// A client with fewer colours gets the nearest one that it has: any of 16 million becomes one of
// 256, and any of 256 becomes one of 16.

import { BRIGHT, CUBE_START, cubeIndex, cubeSteps, GREY_START, type Rgb } from '../palette.js';

const BLACK = 0;
const WHITE = 7;

/** The channels of `#rrggbb`, each from 0 to 255. */
export function hexToRgb(hex: string): Rgb {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

/** The nearest of the cube and the greys. The named colours vary by client, so are never picked. */
export function nearestOf256(rgb: Rgb): number {
  const [red, green, blue] = rgb;
  const inCube = cubeIndex([cubeStep(red), cubeStep(green), cubeStep(blue)]);
  const greyStep = Math.round(((red + green + blue) / 3 - 8) / 10);
  const grey = GREY_START + Math.min(23, Math.max(0, greyStep));
  return distance(rgb, indexToRgb(grey)) < distance(rgb, indexToRgb(inCube)) ? grey : inCube;
}

/**
 * The named colour most like a palette index. This goes by hue: by distance alone, pale colours
 * would all turn grey, and deep ones would turn black and vanish.
 */
export function nearestOf16(index: number): number {
  if (index < CUBE_START) return index;
  const rgb = indexToRgb(index);
  const high = Math.max(...rgb);
  const low = Math.min(...rgb);
  if (high - low <= 40) return namedGrey((high + low) / 2);

  // A named colour's number is three bits: red, green and blue.
  const middle = (high + low) / 2;
  const hue = rgb.reduce((bits, level, bit) => (level > middle ? bits | (1 << bit) : bits), 0);
  return high > 200 ? hue + BRIGHT : hue;
}

function namedGrey(level: number): number {
  if (level < 32) return BLACK;
  if (level < 144) return BLACK + BRIGHT;
  return level < 224 ? WHITE : WHITE + BRIGHT;
}

// The cube's levels are uneven: 0, then 95 to 255 in steps of 40.
function cubeLevel(step: number): number {
  return step === 0 ? 0 : 55 + step * 40;
}

function cubeStep(level: number): number {
  return level < 48 ? 0 : Math.max(1, Math.round((level - 55) / 40));
}

function indexToRgb(index: number): Rgb {
  if (index >= GREY_START) {
    const level = 8 + (index - GREY_START) * 10;
    return [level, level, level];
  }
  const [red, green, blue] = cubeSteps(index);
  return [cubeLevel(red), cubeLevel(green), cubeLevel(blue)];
}

function distance(a: Rgb, b: Rgb): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}
