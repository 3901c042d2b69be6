// The `$` codes of `timefmt`, which follow C's strftime. `$#d` is `$d` without its padding.

import type { DateTime } from 'luxon';

/** Codes that are one of Luxon's formats. */
const FORMATS: Record<string, string> = {
  a: 'ccc',
  A: 'cccc',
  b: 'LLL',
  B: 'LLLL',
  c: 'ccc LLL dd HH:mm:ss yyyy',
  '#c': 'cccc, LLLL d, yyyy, HH:mm:ss',
  d: 'dd',
  D: 'LL/dd/yy',
  F: 'yyyy-LL-dd',
  g: 'kk',
  G: 'kkkk',
  h: 'LLL',
  H: 'HH',
  I: 'hh',
  j: 'ooo',
  m: 'LL',
  M: 'mm',
  p: 'a',
  r: 'hh:mm:ss a',
  R: 'HH:mm',
  s: 'X',
  S: 'ss',
  T: 'HH:mm:ss',
  u: 'c',
  V: 'WW',
  x: 'LL/dd/yy',
  '#x': 'cccc, LLLL d, yyyy',
  X: 'HH:mm:ss',
  y: 'yy',
  Y: 'yyyy',
  z: 'ZZZ',
  Z: 'ZZZZ',
};

const COMPUTED: Record<string, (time: DateTime) => string> = {
  $: () => '$',
  n: () => '\n',
  t: () => '\t',
  C: ({ year }) => String(Math.floor(year / 100)),
  e: ({ day }) => String(day).padStart(2),
  k: ({ hour }) => String(hour).padStart(2),
  l: ({ hour }) => String(hour % 12 || 12).padStart(2),
  P: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  w: ({ weekday }) => String(weekday % 7),
  U: ({ ordinal, weekday }) => weekNumber(ordinal, weekday % 7),
  W: ({ ordinal, weekday }) => weekNumber(ordinal, weekday - 1),
};

/** Fills in each code of `format`, leaving unknown ones as they are. */
export function formatDate(format: string, time: DateTime): string {
  const english = time.setLocale('en-US');
  return format.replace(/\$(#?)([a-z$])/gi, (code: string, hash: string, letter: string) => {
    const luxonFormat = FORMATS[hash + letter] ?? FORMATS[letter];
    const text = luxonFormat ? english.toFormat(luxonFormat) : COMPUTED[letter]?.(english);
    return (hash ? text?.replace(/^[0 ]+(?=\d)/, '') : text) ?? code;
  });
}

function weekNumber(dayOfYear: number, daysIntoWeek: number): string {
  return String(Math.floor((dayOfYear + 6 - daysIntoWeek) / 7)).padStart(2, '0');
}
