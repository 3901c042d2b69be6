// The same table should look different in a narrow window, and to someone who is listening to it.
// A layout puts that choice off until it is known who is reading.

import type { StyledText } from '../styled-text.js';

/** What is known about where text will be shown. */
export interface Viewport {
  /** In columns, from 1 to 10,000. */
  readonly width: number;
  /** Whether the reader is listening, and so wants no lines or columns. */
  readonly screenReader: boolean;
}

/** Something that arranges itself for each reader. */
export interface Layout {
  /** Called for each connection that it is sent to. */
  render(viewport: Viewport): StyledText;
}

/** Wider than any screen, yet small enough that a width from a player cannot exhaust memory. */
export const MAX_WIDTH = 10_000;

/** Throws a RangeError unless `value` is a whole number of columns within the bounds. */
export function checkColumns(name: string, value: number, least: number, most = MAX_WIDTH): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}.`);
}
