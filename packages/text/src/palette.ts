// The xterm palette has three parts: 16 named colours (8 dark, then the same 8 bright), a 6x6x6
// cube of red, green and blue, and a ramp of 24 greys.

/** Add this to a dark named colour for its bright twin. */
export const BRIGHT = 8;

/** The index of the cube's black corner, just after the named colours. */
export const CUBE_START = 16;

/** The index of the darkest grey, just after the cube. */
export const GREY_START = 232;

/** Red, green and blue. */
export type Rgb = readonly [number, number, number];

/** The palette index at a place in the cube, where each step is from 0 to 5. */
export function cubeIndex([red, green, blue]: Rgb): number {
  return CUBE_START + red * 36 + green * 6 + blue;
}

/** The reverse of {@link cubeIndex}. */
export function cubeSteps(index: number): Rgb {
  const offset = index - CUBE_START;
  return [Math.floor(offset / 36), Math.floor(offset / 6) % 6, offset % 6];
}
