// Softcode has one type, styled text. Numbers, truth and lists are ways of reading it.

import { StyledText } from '#core';

/** What a function may give. A string is plain text, never markup, and a boolean is 1 or 0. */
export type FunctionResult = StyledText | string | number | boolean;

export const EMPTY = StyledText.fromPlain('');
export const SPACE = StyledText.fromPlain(' ');

/** Makes the function that throws it give `#-1 REASON`. The code around the call carries on. */
export class SoftcodeError extends Error {
  constructor(reason = '') {
    super(`#-1 ${reason}`.trimEnd());
  }
}

export function toValue(result: FunctionResult): StyledText {
  if (typeof result === 'object') return result;
  return StyledText.fromPlain(String(typeof result === 'boolean' ? Number(result) : result));
}

/** The number that `text` starts with, or 0. */
export function toNumber(text: string): number {
  return Number.parseFloat(text) || 0;
}

/** The whole number that `text` starts with, or 0. */
export function toInteger(text: string): number {
  return Number.parseInt(text, 10) || 0;
}

/** False for nothing, for zero, and for errors such as `#-1`. */
export function isTrue(text: string): boolean {
  const trimmed = text.trim();
  if (trimmed === '' || trimmed.startsWith('#-')) return false;
  return !/^[+-]?(0+(\.0*)?|\.0+)(e[+-]?\d+)?$/i.test(trimmed);
}

/** The stricter truth of `and()` and `or()`, to which a word is false. */
export function isNonZero(text: string): boolean {
  return toInteger(text) !== 0;
}

/** The items of a list. A run of spaces is one delimiter; any other can enclose an empty item. */
export function splitList(list: StyledText, delimiter = ' '): StyledText[] {
  if (list.plain === '') return [];
  const items = list.split(delimiter);
  return delimiter === ' ' ? items.filter((item) => item.plain !== '') : items;
}

/** Joins in one pass. Strings are plain text. */
export function joinList(
  items: readonly FunctionResult[],
  separator: FunctionResult = SPACE,
): StyledText {
  const between = toValue(separator).runs;
  return StyledText.fromRuns(
    items.flatMap((item, index) => [...(index > 0 ? between : []), ...toValue(item).runs]),
  );
}
