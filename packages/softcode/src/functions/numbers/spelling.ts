import type { FunctionTable } from '../table.js';
import { isInteger } from './numerals.js';

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
  fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = Object.entries({
  trillion: 1e12,
  billion: 1e9,
  million: 1e6,
  thousand: 1e3,
  hundred: 100,
});
const MAX_DIGITS = 15;
const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function spell(value: number): string {
  for (const [name, size] of SCALES) {
    if (value < size) continue;
    const rest = value % size;
    return `${spell(Math.floor(value / size))} ${name}${rest > 0 ? ` ${spell(rest)}` : ''}`;
  }
  if (value < 20) return SMALL[value] ?? '';
  const tens = TENS[Math.floor(value / 10) - 2] ?? '';
  return value % 10 === 0 ? tens : `${tens}-${spell(value % 10)}`;
}

function spellFraction(digits: string): string {
  const unit = spell(10 ** digits.length)
    .replace(/^one /, '')
    .replaceAll(' ', '-');
  return `${spell(Number(digits))} ${unit}th${Number(digits) === 1 ? '' : 's'}`;
}

export const SPELLING: FunctionTable = {
  topic: 'numbers in words',
  functions: {
    spellnum: {
      usage: '<number>',
      help: 'Writes a number in English words.',
      arity: [1, 1],
      run(call) {
        const [, sign, whole = '', fraction = ''] =
          /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(call.string(0).trim()) ?? [];
        if (whole + fraction === '') call.fail('ARGUMENT MUST BE A NUMBER');
        if (whole.length > MAX_DIGITS || fraction.length >= MAX_DIGITS) call.fail('OUT OF RANGE');
        const hasFraction = Number(fraction) > 0;
        const parts = [
          (Number(whole) > 0 || !hasFraction) && spell(Number(whole)),
          hasFraction && spellFraction(fraction),
        ];
        return (sign === '-' ? 'negative ' : '') + parts.filter(Boolean).join(' and ');
      },
    },
    roman: {
      usage: '<integer>',
      help: 'Writes a number from 1 to 3999 in Roman numerals.',
      arity: [1, 1],
      run(call) {
        let left = call.integer(0);
        if (!isInteger(call.string(0)) || left < 1) call.fail('ARGUMENT MUST BE A POSITIVE NUMBER');
        if (left > 3999) call.fail('OUT OF RANGE');
        let written = '';
        for (const [letters, size] of ROMAN) {
          written += letters.repeat(Math.floor(left / size));
          left %= size;
        }
        return written;
      },
    },
  },
};
