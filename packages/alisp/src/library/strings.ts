import { detached, Sym, symbol } from '../data/values.js';
import { types } from '../runtime/argument-types.js';
import type { Execution } from '../runtime/execution.js';
import type { Operator } from '../runtime/operator.js';
import { print, write } from '../syntax/printer.js';
import { parseNumber } from '../syntax/reader.js';
import { aNumber, checkRange, operator, predicate } from './built-in.js';

/** Turning numbers into text and back is slow, for one call. */
const CONVERSION_STEPS = 8;

function newString(text: string, run: Execution): string {
  run.meter.allocateString(text.length);
  return text;
}

function comparison(
  name: string,
  help: string,
  holds: (a: string, b: string) => boolean,
): Operator {
  return operator({
    name,
    usage: `(${name} a b)`,
    help,
    args: [types.string, types.string],
    run: ([a, b]) => holds(a, b),
  });
}

function recasing(name: string, help: string, change: (text: string) => string): Operator {
  return operator({
    name,
    usage: `(${name} string)`,
    help,
    args: [types.string],
    run([text], run) {
      run.spend(text.length);
      return newString(change(text), run);
    },
  });
}

export const STRINGS = [
  predicate('string?', 'Is it a string?', (value) => typeof value === 'string'),
  predicate('symbol?', 'Is it a symbol?', (value) => value instanceof Sym),
  operator({
    name: 'string-length',
    usage: '(string-length string)',
    help: 'How long a string is. An emoji may count as 2 or more.',
    args: [types.string],
    run: ([text]) => text.length,
  }),
  operator({
    name: 'string-append',
    usage: '(string-append string...)',
    help: 'Joins strings.',
    rest: types.string,
    run(parts, { meter }) {
      meter.allocateString(parts.reduce((length, part) => length + part.length, 0));
      return parts.join('');
    },
  }),
  operator({
    name: 'substring',
    usage: '(substring string start [end])',
    help: 'The part from start up to, but not including, end. The first character is at 0.',
    args: [types.string, types.integer],
    optional: [types.integer],
    run([text, start, end = text.length], run) {
      checkRange(end, checkRange(start, 0, text.length), text.length);
      return newString(detached(text.slice(start, end)), run);
    },
  }),
  comparison('string=?', 'Are the strings the same?', (a, b) => a === b),
  comparison('string<?', 'Does a sort before b, by character code?', (a, b) => a < b),
  comparison('string>?', 'Does a sort after b, by character code?', (a, b) => a > b),
  recasing('string-upcase', 'The string in capitals.', (text) => text.toUpperCase()),
  recasing('string-downcase', 'The string in small letters.', (text) => text.toLowerCase()),
  operator({
    name: 'number->string',
    usage: '(number->string number)',
    help: 'A number as it is printed.',
    args: [aNumber],
    run([number], run) {
      run.spend(CONVERSION_STEPS);
      return newString(print(number), run);
    },
  }),
  operator({
    name: 'string->number',
    usage: '(string->number string)',
    help: 'The number that a string spells, or #f.',
    args: [types.string],
    run([text], run) {
      run.spend(CONVERSION_STEPS + text.length);
      return parseNumber(text) ?? false;
    },
  }),
  operator({
    name: 'symbol->string',
    usage: '(symbol->string symbol)',
    help: "A symbol's name.",
    args: [types.symbol],
    run: ([name]) => name,
  }),
  operator({
    name: 'string->symbol',
    usage: '(string->symbol string)',
    help: 'The symbol of that name.',
    args: [types.string],
    run: ([name]) => symbol(name),
  }),
  operator({
    name: 'print',
    usage: '(print value...)',
    help: 'Shows the values on one line, with spaces between. A string appears without its quotes.',
    rest: types.any,
    run(values, run) {
      const { meter } = run;
      let room = meter.limits.output - meter.output;
      const words = values.map((value) => {
        const word = typeof value === 'string' ? value : write(value, room);
        if ((room -= word.length + 1) < 0) meter.exceeded('output');
        run.spend(word.length);
        return word;
      });
      run.print(words.join(' '));
      return undefined;
    },
  }),
];
