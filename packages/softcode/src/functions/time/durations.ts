import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';

interface Unit {
  readonly letter: string;
  readonly name: string;
  readonly seconds: number;
}

const SECOND: Unit = { letter: 's', name: 'second', seconds: 1 };
/** A year and a month are their astronomical averages. */
const UNITS: readonly Unit[] = [
  { letter: 'y', name: 'year', seconds: 31_556_926 },
  { letter: 'M', name: 'month', seconds: 2_629_743 },
  { letter: 'w', name: 'week', seconds: 604_800 },
  { letter: 'd', name: 'day', seconds: 86_400 },
  { letter: 'h', name: 'hour', seconds: 3600 },
  { letter: 'm', name: 'minute', seconds: 60 },
  SECOND,
];

function secondsIn(call: Call, index: number): number {
  return Math.min(Number.MAX_SAFE_INTEGER, Math.max(0, call.integer(index)));
}

/** The units that make up a span, largest first. Seconds are there even when there are none. */
function breakDown(seconds: number): (Unit & { count: number })[] {
  let left = seconds;
  return UNITS.flatMap((unit) => {
    const count = Math.floor(left / unit.seconds);
    left %= unit.seconds;
    return count > 0 || unit === SECOND ? [{ ...unit, count }] : [];
  });
}

function abbreviated(call: Call): string[] {
  return breakDown(secondsIn(call, 0)).map(({ count, letter }) => `${count}${letter}`);
}

function clockFields(seconds: number): Record<'d' | 'h' | 'm' | 's', number> {
  return {
    d: Math.floor(seconds / 86_400),
    h: Math.floor(seconds / 3600) % 24,
    m: Math.floor(seconds / 60) % 60,
    s: seconds % 60,
  };
}

function etimefmt(call: Call): string {
  const fields: Record<string, number> = clockFields(secondsIn(call, 1));
  let length = 0;
  return call
    .string(0)
    .replace(
      /\$(?:[$n]|(\d*)([xz]*)([dhms]))/gi,
      (code: string, width: string | undefined, flags: string, letter: string) => {
        if (width === undefined) return code === '$$' ? '$' : '\n';
        const unit = letter.toLowerCase();
        const value = fields[unit] ?? 0;
        if (value === 0 && /z/i.test(flags)) return '';
        call.meter.checkSize((length += Number(width)));
        const padded = String(value).padStart(Number(width), unit === letter ? ' ' : '0');
        return /x/i.test(flags) ? padded + unit : padded;
      },
    );
}

export const DURATIONS: FunctionTable = {
  topic: 'spans of time',
  functions: {
    digittime: {
      usage: '<seconds>',
      help: 'Writes a span like a clock: 1d 02:03.',
      arity: [1, 1],
      run(call) {
        const { d, h, m } = clockFields(secondsIn(call, 0));
        const clock = [h, m].map((value) => String(value).padStart(2, '0')).join(':');
        return d > 0 ? `${d}d ${clock}` : clock;
      },
    },
    singletime: {
      usage: '<seconds>',
      help: 'Writes a span in its largest unit alone: 2h.',
      arity: [1, 1],
      run: (call) => abbreviated(call)[0] ?? '',
    },
    exptime: {
      usage: '<seconds>',
      help: 'Writes a span briefly: 1h 2m 5s.',
      arity: [1, 1],
      run: (call) => abbreviated(call).join(' '),
    },
    writetime: {
      usage: '<seconds>',
      help: 'Writes a span in full: 1 hour 2 minutes 5 seconds.',
      arity: [1, 1],
      run: (call) =>
        breakDown(secondsIn(call, 0))
          .map(({ count, name }) => `${count} ${name}${count === 1 ? '' : 's'}`)
          .join(' '),
    },
    etimefmt: {
      usage: '<format>, <seconds>',
      help: 'Fills in $d, $h, $m and $s. $2H pads with zeros, $xh adds the unit, $zh hides a 0.',
      arity: [2, 2],
      run: etimefmt,
    },
  },
};
