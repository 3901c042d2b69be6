// The types that need nothing but the word itself. Each gives undefined for a word that it cannot
// read. They are stricter than `Number`, which makes something of '', '0x10' and 'Infinity'.
import { Duration } from '#core';

const DIGITS = String.raw`\d+(?:_\d+)*`;
const INT = new RegExp(`^[+-]?${DIGITS}$`);
const FLOAT = new RegExp(
  String.raw`^[+-]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?$`,
  'i',
);

const UNITS = ['weeks', 'days', 'hours', 'minutes', 'seconds'];
const AMOUNT = String.raw`(\d+(?:\.\d+)?|\.\d+)`;
const SECONDS = new RegExp(`^${AMOUNT}$`);
const DURATION = new RegExp(
  `^${UNITS.map((unit) => `(?:${AMOUNT}${unit.charAt(0)} ?)?`).join('')}$`,
  'i',
);

export const VALUE_TYPES = {
  string: { wanted: 'text', read: (text: string): string => text },
  int: { wanted: 'a whole number', read: readInt },
  float: { wanted: 'a number', read: readFloat },
  duration: { wanted: 'a length of time, such as 90s or 1h30m', read: readDuration },
};

function readInt(text: string): number | undefined {
  const value = readNumber(text, INT);
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(value) ? value + 0 : undefined;
}

function readFloat(text: string): number | undefined {
  const value = readNumber(text, FLOAT);
  return Number.isFinite(value) ? value : undefined;
}

function readNumber(text: string, form: RegExp): number {
  return form.test(text.trim()) ? Number(text.replaceAll('_', '')) : NaN;
}

function readDuration(text: string): Duration | undefined {
  const match = DURATION.exec(SECONDS.test(text) ? `${text}s` : text);
  const parts = UNITS.flatMap((unit, index): [string, number][] => {
    const amount = match?.[index + 1];
    return amount === undefined ? [] : [[unit, Number(amount)]];
  });
  // Luxon throws on an infinite amount.
  if (parts.length === 0 || parts.some(([, amount]) => amount === Infinity)) return undefined;
  const duration = Duration.fromObject(Object.fromEntries(parts));
  return duration.toMillis() <= Number.MAX_SAFE_INTEGER ? duration : undefined;
}
