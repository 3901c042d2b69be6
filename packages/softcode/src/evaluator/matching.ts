import type { StyledText } from '#core';
import { matchWildcard } from '../patterns/wildcard.js';
import type { Meter } from './meter.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

/** What each `*` and `?` stood for, or undefined if `text` does not match. */
export function captureWildcard(
  meter: Meter,
  pattern: string,
  text: StyledText,
  caseSensitive = false,
): StyledText[] | undefined {
  // The search steps over the pattern a machine word at a time.
  meter.spend(pattern.length + text.plain.length * (1 + pattern.length / 256));
  const ranges = matchWildcard(pattern, text.plain, { caseSensitive });
  return ranges?.map(({ start, end }) => text.slice(start, end));
}

/** Whether a case of a switch fits: it is a wildcard, or a comparison such as `>10`. */
export function fitsCase(meter: Meter, pattern: string, value: StyledText): boolean {
  const [, sign, orEqual, bound = ''] = /^([<>])(=?)(.*)$/s.exec(pattern) ?? [];
  if (!sign) return captureWildcard(meter, pattern, value) !== undefined;
  const areNumbers = NUMBER.test(bound) && NUMBER.test(value.plain);
  const [left, right] = areNumbers ? [Number(value.plain), Number(bound)] : [value.plain, bound];
  if (left === right) return orEqual === '=';
  return sign === '<' ? left < right : left > right;
}
