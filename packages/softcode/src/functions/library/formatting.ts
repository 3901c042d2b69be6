import type { StyledText } from '#core';
import { EMPTY, type FunctionResult } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { checkWidth, drawAll, padTo } from '../layout/fitting.js';
import { convertBase, digitsOf } from '../numbers/bases.js';
import { lettersOf, trimText } from '../text/letters.js';

/** The row that each letter of `textbounce` takes in turn. */
const WAVE = [0, 1, 2, 1];

/** Changes the number that text ends in, keeping its leading zeros. */
function step(call: Call, by: bigint): FunctionResult {
  const text = call.text(0);
  let start = text.plain.length;
  while (/\d/.test(text.plain.charAt(start - 1))) start--;
  const digits = text.plain.slice(start);
  call.spend(digits.length ** 2 / 100);
  const value = BigInt(digits) + by;
  if (value < 0n) call.fail('OUT OF RANGE');
  const width = checkWidth(call, call.integer(1, digits.length), 0);
  return call.join([text.slice(0, start), String(value).padStart(width, '0')], '');
}

function comma(call: Call): FunctionResult {
  const text = trimText(call.text(0));
  const [, sign = '', whole] = /^([+-]?)(\d*)(?:\.\d*)?$/.exec(text.plain) ?? [];
  if (whole === undefined) call.fail('ARGUMENT MUST BE A NUMBER');
  const groups: StyledText[] = [];
  let start = 0;
  for (
    let end = sign.length + (whole.length % 3 || 3);
    end < sign.length + whole.length;
    end += 3
  ) {
    groups.push(text.slice(start, end));
    start = end;
  }
  return call.join([...groups, text.slice(start)], ',');
}

function textrain(call: Call): FunctionResult {
  const words = call.list(0, 1).map((word) => {
    const letters = lettersOf(call, word);
    return { letters, width: letters.reduce((widest, { width }) => Math.max(widest, width), 1) };
  });
  const height = words.reduce((tallest, { letters }) => Math.max(tallest, letters.length), 0);
  return drawAll(call, Array.from({ length: height }), '\n', (_, row) =>
    drawAll(call, words, ' ', ({ letters, width }) => padTo(call, letters[row] ?? EMPTY, width)),
  );
}

function textbounce(call: Call): FunctionResult {
  const letters = lettersOf(call, call.text(0));
  const rows = [...new Set(WAVE)].slice(0, letters.length);
  return drawAll(call, rows, '\n', (row) =>
    call.join(
      letters.map((letter, at) =>
        WAVE[at % WAVE.length] === row ? letter : ' '.repeat(letter.width),
      ),
      '',
    ),
  );
}

export const FORMATTING: FunctionTable = {
  topic: 'library: formatting',
  functions: {
    comma: {
      usage: '<number>',
      help: 'Groups thousands: 1234.5 becomes 1,234.5.',
      arity: [1, 1],
      run: comma,
    },
    inc2: {
      usage: '<text>[, <width>]',
      help: 'Adds one to the number that text ends in, padding with zeros: room09 becomes room10.',
      arity: [1, 2],
      run: (call) => step(call, 1n),
    },
    dec2: {
      usage: '<text>[, <width>]',
      help: 'Like inc2(), but takes one away. It cannot go below zero.',
      arity: [1, 2],
      run: (call) => step(call, -1n),
    },
    textrain: {
      usage: '<text>[, <delimiter>]',
      help: 'Writes each word downwards.',
      arity: [1, 2],
      run: textrain,
    },
    textbounce: {
      usage: '<text>',
      help: 'Writes text as a wave, three lines high.',
      arity: [1, 1],
      takesRest: true,
      run: textbounce,
    },
    dec2hex: {
      usage: '<integer>',
      help: 'Writes a number in hexadecimal.',
      arity: [1, 1],
      run: (call) =>
        convertBase(call, call.string(0).trim(), digitsOf(10), digitsOf(16)).toUpperCase(),
    },
    hex2dec: {
      usage: '<hexadecimal>',
      help: 'Reads a hexadecimal number, in either case.',
      arity: [1, 1],
      run: (call) =>
        convertBase(call, call.string(0).trim().toLowerCase(), digitsOf(16), digitsOf(10)),
    },
  },
};
