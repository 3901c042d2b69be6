import { AlispError } from '../data/errors.js';
import { itemsOf } from '../data/lists.js';
import { Pair, type Value } from '../data/values.js';
import { types } from '../runtime/argument-types.js';
import type { Operator } from '../runtime/operator.js';
import { preview } from '../syntax/printer.js';
import { aPair, operator, predicate } from './built-in.js';

/** `cadr` and its kin. The letters between c and r are read from the right. */
function accessor(name: string, help: string): Operator {
  const path = [...name.slice(1, -1)].reverse();
  return operator({
    name,
    usage: `(${name} pair)`,
    help,
    args: [aPair],
    run: ([start]) =>
      path.reduce((value: Value, letter) => {
        if (value instanceof Pair) return letter === 'a' ? value.car : value.cdr;
        throw new AlispError('wrong-type', `${preview(start)} has no ${name}.`);
      }, start),
  });
}

function setter(half: 'car' | 'cdr'): Operator {
  return operator({
    name: `set-${half}!`,
    usage: `(set-${half}! pair value)`,
    help: `Replaces the ${half} of a pair.`,
    args: [aPair, types.any],
    run([pair, value], { journal }) {
      const before = pair[half];
      journal.stored(value, () => (pair[half] = before));
      pair[half] = value;
      return undefined;
    },
  });
}

export const PAIRS = [
  predicate('pair?', 'Is it a pair? Every list but () is.', (value) => value instanceof Pair),
  predicate('null?', 'Is it the empty list?', (value) => value === null),
  operator({
    name: 'list?',
    usage: '(list? value)',
    help: 'Is it a list with no dot at its end?',
    args: [types.any],
    run: ([value], { meter }) => itemsOf(value, meter) !== undefined,
  }),
  operator({
    name: 'cons',
    usage: '(cons first rest)',
    help: 'Makes a pair. If rest is a list, that is a list one item longer.',
    args: [types.any, types.any],
    run([car, cdr], { meter }) {
      meter.allocatePairs(1);
      return new Pair(car, cdr);
    },
  }),
  accessor('car', 'The first half of a pair, and so the first item of a list.'),
  accessor('cdr', 'The second half of a pair, and so a list without its first item.'),
  accessor('caar', 'The car of the car.'),
  accessor('cdar', 'The cdr of the car.'),
  accessor('cadr', 'The second item of a list.'),
  accessor('cddr', 'A list without its first two items.'),
  accessor('caddr', 'The third item of a list.'),
  setter('car'),
  setter('cdr'),
];
