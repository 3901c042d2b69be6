import { isEqual, isSame } from '../data/equality.js';
import type { Value } from '../data/values.js';
import { types } from '../runtime/argument-types.js';
import type { Meter } from '../runtime/meter.js';
import type { Operator } from '../runtime/operator.js';
import { operator, predicate } from './built-in.js';

function inChain<T>(items: readonly T[], holds: (a: T, b: T) => boolean): boolean {
  return items.every((item, index) => index === 0 || holds(items[index - 1] as T, item));
}

function sameness(
  name: string,
  help: string,
  test: (values: Value[], meter: Meter) => boolean,
): Operator {
  const usage = `(${name} value...)`;
  return operator({
    name,
    usage,
    help,
    args: [types.any],
    rest: types.any,
    run: (values, { meter }) => test(values, meter),
  });
}

function ordering(
  name: string,
  relation: string,
  holds: (a: number, b: number) => boolean,
): Operator {
  return operator({
    name,
    usage: `(${name} number...)`,
    help: `Is each number ${relation} the next?`,
    args: [types.number],
    rest: types.number,
    run: (numbers) => inChain(numbers, holds),
  });
}

const allEqual = (values: Value[], meter: Meter): boolean =>
  inChain(values, (a, b) => isEqual(a, b, meter));

export const COMPARISONS = [
  predicate('not', 'Is it #f? Every other value counts as true.', (value) => value === false),
  predicate('!', 'Another name for not.', (value) => value === false),
  predicate('boolean?', 'Is it #t or #f?', (value) => typeof value === 'boolean'),
  sameness(
    'eq?',
    'Are they all the very same thing? Two lists that only look alike are not.',
    (values, meter) => inChain(values, (a, b) => isSame(a, b, meter)),
  ),
  sameness('equal?', 'Do they all have the same contents? 1 equals 1.0.', allEqual),
  sameness('=', 'Another name for equal?.', allEqual),
  sameness('!=', 'Does any differ from the others?', (values, meter) => !allEqual(values, meter)),
  ordering('<', 'less than', (a, b) => a < b),
  ordering('<=', 'less than or equal to', (a, b) => a <= b),
  ordering('>', 'greater than', (a, b) => a > b),
  ordering('>=', 'greater than or equal to', (a, b) => a >= b),
];
