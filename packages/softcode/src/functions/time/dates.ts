import { DateTime } from 'luxon';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { readFloat } from '../numbers/numerals.js';
import { formatDate } from './date-codes.js';

/** Reading or writing part of a date is far slower than handling a character. */
const DATE_COST = 200;
const MAX_DATE_LENGTH = 64;
const DATE_FORMATS = [
  'LLL d H:mm:ss yyyy',
  'LLLL d H:mm:ss yyyy',
  'LLL d H:mm yyyy',
  'LLL d yyyy H:mm:ss',
  'd LLL yyyy H:mm:ss',
  'LLL d yyyy',
  'LLLL d yyyy',
];

/** The game's real time, in UTC if the argument at `zoneIndex` says so. */
function now(call: Call, zoneIndex = -1): DateTime {
  call.spend(DATE_COST);
  const time = call.game.time.realNow();
  return call.string(zoneIndex).toLowerCase() === 'utc' ? time.toUTC() : time;
}

function fromSeconds(call: Call, index: number, zoneIndex = -1): DateTime {
  const seconds = readFloat(call.string(index));
  if (!(Math.abs(seconds) < 8e12)) call.fail('INVALID DATE');
  return DateTime.fromSeconds(seconds, { zone: now(call, zoneIndex).zone });
}

/** The point and up to as many digits as the argument at `index` asks for. */
function fraction(call: Call, time: DateTime, index: number): string {
  const digits = time
    .toFormat('SSS')
    .slice(0, Math.max(0, call.integer(index)))
    .replace(/0+$/, '');
  return digits && `.${digits}`;
}

function writeDate(call: Call, time: DateTime, precisionIndex: number): string {
  return formatDate(`$a $b $d $T${fraction(call, time, precisionIndex)} $Y`, time);
}

function writeSeconds(call: Call, time: DateTime, precisionIndex: number): string {
  return `${Math.floor(time.toSeconds())}${fraction(call, time, precisionIndex)}`;
}

function readDate(call: Call): DateTime {
  if (call.string(0).length > MAX_DATE_LENGTH) call.fail('INVALID DATE');
  const options = { zone: now(call, 1).zone, locale: 'en-US' };
  // The day of the week adds nothing, and people often get it wrong.
  const text = call
    .string(0)
    .replace(/[\s,]+/g, ' ')
    .trim()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]* /i, '');
  let time: DateTime = DateTime.fromISO(
    /^\d{4}-/.test(text) ? text.replace(' ', 'T') : '',
    options,
  );
  for (const format of DATE_FORMATS) {
    if (time.isValid) break;
    call.spend(DATE_COST * 5);
    time = DateTime.fromFormat(text, format, options);
  }
  return time.isValid ? time : call.fail('INVALID DATE');
}

export const DATES: FunctionTable = {
  topic: 'dates',
  functions: {
    secs: {
      usage: '[<zone>[, <places>]]',
      help: 'Counts the seconds since 1970 began.',
      arity: [0, 2],
      run: (call) => writeSeconds(call, now(call), 1),
    },
    time: {
      usage: '[<zone>[, <places>]]',
      help: 'Gives the date and time, locally or in the zone utc.',
      arity: [0, 2],
      run: (call) => writeDate(call, now(call, 0), 1),
    },
    convsecs: {
      usage: '<seconds>[, <zone>[, <places>]]',
      help: 'Turns seconds since 1970 into a date.',
      arity: [1, 3],
      run: (call) => writeDate(call, fromSeconds(call, 0, 1), 2),
    },
    convtime: {
      usage: '<date>[, <zone>[, <places>]]',
      help: 'Turns a date, as time() writes it or like 2030-01-31 12:00, into seconds since 1970.',
      arity: [1, 3],
      run: (call) => writeSeconds(call, readDate(call), 2),
    },
    timefmt: {
      usage: '<format>[, <seconds>]',
      help: 'Writes a date by codes such as $Y-$m-$d $H:$M:$S, $A (weekday) and $B (month).',
      arity: [1, 2],
      run(call) {
        call.spend(call.string(0).split('$').length * DATE_COST);
        return formatDate(call.string(0), call.has(1) ? fromSeconds(call, 1) : now(call));
      },
    },
  },
};
