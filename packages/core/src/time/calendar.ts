import type { DateTime } from 'luxon';

/**
 * A time that comes round again on the game's clock. Units larger than those given are "every", and
 * smaller ones are their first value: `{ minute: 0 }` is every hour on the hour, `{ hour: 6 }` is
 * dawn each day, and `{ month: 12, day: 25 }` comes once a year. Weekday 1 is Monday.
 */
export interface CalendarTime {
  readonly month?: number;
  readonly day?: number;
  readonly weekday?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
}

// Largest first: each unit, the step that moves it on, and its range.
const UNITS = [
  ['month', 'month', 1, 12],
  ['day', 'day', 1, 31],
  ['weekday', 'day', 1, 7],
  ['hour', 'hour', 0, 23],
  ['minute', 'minute', 0, 59],
  ['second', 'second', 0, 59],
] as const;

// Enough for the rarest date, a given weekday on the 29th of February.
const MAX_STEPS = 5_000;

/** The first time after `after` that fits. Throws a RangeError if none ever can. */
export function nextOccurrence(pattern: CalendarTime, after: DateTime): DateTime {
  const wanted = complete(pattern);
  let time = after.startOf('second').plus({ seconds: 1 });
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const wrong = UNITS.find(([unit]) => wanted[unit] !== undefined && wanted[unit] !== time[unit]);
    if (!wrong) return time;
    const [, step] = wrong;
    const next = time.plus({ [step]: 1 }).startOf(step);
    // When clocks go back, the start of the next hour can be read as an hour already past.
    time = next > time ? next : time.plus({ [step]: 1 });
  }
  throw new RangeError(`The time ${JSON.stringify(pattern)} never comes.`);
}

function complete(pattern: CalendarTime): CalendarTime {
  for (const [name, value] of Object.entries(pattern) as [string, number][]) {
    const [, , least, most] = UNITS.find(([unit]) => unit === name) ?? [];
    if (least === undefined || most === undefined) {
      throw new RangeError(
        `A calendar time has no "${name}". Use ${UNITS.map(([unit]) => unit).join(', ')}.`,
      );
    }
    if (!Number.isInteger(value) || value < least || value > most) {
      throw new RangeError(
        `The ${name} must be a whole number from ${least} to ${most}, not ${value}.`,
      );
    }
  }
  const smallest = UNITS.findLastIndex(([unit]) => pattern[unit] !== undefined);
  if (smallest === -1) throw new RangeError('A calendar time needs a unit, such as { minute: 0 }.');
  const firsts = UNITS.slice(smallest + 1).filter(([unit]) => unit !== 'weekday');
  return { ...Object.fromEntries(firsts.map(([unit, , least]) => [unit, least])), ...pattern };
}
