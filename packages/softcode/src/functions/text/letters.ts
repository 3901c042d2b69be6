// Softcode counts characters, where JavaScript counts halves of some. These keep an emoji whole, and
// keep each character's colour.

import { StyledText } from '#core';
import { EMPTY, joinList } from '../../evaluator/values.js';
import { PIECE_COST } from '../../evaluator/meter.js';
import type { Call } from '../call.js';

const SURROGATE = /[\ud800-\udfff]/;

export function countLetters(plain: string): number {
  return SURROGATE.test(plain) ? Array.from(plain).length : plain.length;
}

/** The characters from `from` up to `to`. Places beyond either end count as that end. */
export function sliceLetters(text: StyledText, from: number, to = Infinity): StyledText {
  const { plain } = text;
  const letters = SURROGATE.test(plain) ? Array.from(plain) : undefined;
  const offset = (place: number): number =>
    letters ? letters.slice(0, Math.max(0, place)).join('').length : Math.max(0, place);
  return text.slice(offset(from), offset(to));
}

/** Each character as a value of its own. */
export function lettersOf(call: Call, text: StyledText): StyledText[] {
  call.spend(text.plain.length * PIECE_COST);
  let end = 0;
  return Array.from(text.plain, ({ length }) => text.slice(end, (end += length)));
}

/** Changes the characters of each run, leaving its style. */
export function mapText(text: StyledText, change: (plain: string) => string): StyledText {
  return StyledText.fromRuns(text.runs.map((run) => ({ ...run, text: change(run.text) })));
}

/** `count` copies of `text`, once they are known to fit. */
export function repeatText(call: Call, text: StyledText, count: number): StyledText {
  if (count <= 0 || text.plain === '') return EMPTY;
  call.meter.checkSize(text.plain.length * count);
  call.spend(text.plain.length * count);
  if (text.runs.length === 1) return mapText(text, (plain) => plain.repeat(count));
  return joinList(Array<StyledText>(count).fill(text), '');
}

/** Takes every copy of `unwanted` off the chosen ends. */
export function trimText(text: StyledText, unwanted = ' ', left = true, right = true): StyledText {
  const { plain } = text;
  let start = 0;
  let end = plain.length;
  while (left && plain.startsWith(unwanted, start)) start += unwanted.length;
  while (right && end > start && plain.endsWith(unwanted, end)) end -= unwanted.length;
  return text.slice(start, end);
}

/** Orders by character code, so that the result is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
