import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { isInteger } from './numerals.js';

const FIGURES = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const PACK_DIGITS = `${FIGURES}${UPPER}${LOWER}@$`;
/** Converting takes time that grows with the square of the length. */
const MAX_DIGITS = 256;

/** The digits of a base: figures and small letters up to 36, and those of base64url beyond. */
export function digitsOf(radix: number): string {
  return (radix <= 36 ? FIGURES + LOWER : `${UPPER}${LOWER}${FIGURES}-_`).slice(0, radix);
}

/** Rewrites a number from one set of digits in another. */
export function convertBase(call: Call, numeral: string, from: string, to: string): string {
  if (numeral.length > MAX_DIGITS) call.fail('OUT OF RANGE');
  call.spend(numeral.length * 20);
  const isSigned = /^[+-]/.test(numeral) && !from.includes(numeral.charAt(0));
  let value = 0n;
  for (const digit of numeral.slice(Number(isSigned))) {
    if (!from.includes(digit)) call.fail('NUMBER IS NOT VALID FOR INPUT RADIX');
    value = value * BigInt(from.length) + BigInt(from.indexOf(digit));
  }

  const sign = isSigned && numeral.startsWith('-') && value > 0n ? '-' : '';
  let written = '';
  do {
    written = to.charAt(Number(value % BigInt(to.length))) + written;
    value /= BigInt(to.length);
  } while (value > 0n);
  return sign + written;
}

function radix(call: Call, index: number, name: string): number {
  const value = call.integer(index, 64);
  return value >= 2 && value <= 64 ? value : call.fail(`${name} MUST BE A NUMBER BETWEEN 2 and 64`);
}

function packDigits(call: Call): string {
  const base = radix(call, 1, 'RADIX');
  return call.boolean(2) ? digitsOf(base) : PACK_DIGITS.slice(0, base);
}

export const BASES: FunctionTable = {
  topic: 'number bases',
  functions: {
    baseconv: {
      usage: '<number>, <from>, <to>',
      help: 'Converts a whole number between bases from 2 to 64.',
      arity: [3, 3],
      run(call) {
        const from = digitsOf(radix(call, 1, 'INPUT RADIX'));
        return convertBase(call, call.string(0), from, digitsOf(radix(call, 2, 'OUTPUT RADIX')));
      },
    },
    pack: {
      usage: '<integer>[, <base>[, <like baseconv>]]',
      help: 'Writes an integer compactly, in base 64 unless told.',
      arity: [1, 3],
      run(call) {
        if (!isInteger(call.string(0))) call.fail('ARGUMENTS MUST BE NUMBERS');
        return convertBase(call, call.string(0).trim(), FIGURES, packDigits(call));
      },
    },
    unpack: {
      usage: '<text>[, <base>[, <like baseconv>]]',
      help: 'Reads what pack() wrote.',
      arity: [1, 3],
      run: (call) => convertBase(call, call.string(0).trim(), packDigits(call), FIGURES),
    },
  },
};
