import { AlispError } from '../data/errors.js';
import { Float, float, integer, isNumber, numberOf } from '../data/values.js';
import { types } from '../runtime/argument-types.js';
import type { Operator } from '../runtime/operator.js';
import { aNumber, operator, predicate } from './built-in.js';

type Numeric = number | Float;
type Combine = (a: Numeric, b: Numeric) => Numeric;

/** Two integers give an integer. With a float, the result is a float. */
function arithmetic(calculate: (a: number, b: number) => number): Combine {
  return (a, b) =>
    typeof a === 'number' && typeof b === 'number'
      ? integer(calculate(a, b))
      : float(calculate(numberOf(a), numberOf(b)));
}

function nonZero(divisor: number): number {
  if (divisor === 0) throw new AlispError('divide-by-zero', 'Cannot divide by zero.');
  return divisor;
}

const add = arithmetic((a, b) => a + b);
const subtract = arithmetic((a, b) => a - b);
const multiply = arithmetic((a, b) => a * b);
const remainder = arithmetic((a, b) => a % nonZero(b));
const quotient = arithmetic((a, b) => (a - (a % nonZero(b))) / b);
const modulo = arithmetic((a, b) =>
  a % nonZero(b) !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b,
);
const divide: Combine = (a, b) => {
  const result = numberOf(a) / nonZero(numberOf(b));
  return typeof a === 'number' && typeof b === 'number' && a % b === 0
    ? integer(result)
    : float(result);
};
const power: Combine = (a, b) => arithmetic(Math.pow)(a, numberOf(b) < 0 ? float(numberOf(b)) : b);

function ofAny(name: string, help: string, combine: Combine, start: number): Operator {
  return operator({
    name,
    usage: `(${name} number...)`,
    help,
    rest: aNumber,
    run: (numbers) => numbers.reduce(combine, start),
  });
}

function ofSome(
  name: string,
  help: string,
  run: (numbers: [Numeric, ...Numeric[]]) => Numeric,
): Operator {
  return operator({
    name,
    usage: `(${name} number number...)`,
    help,
    args: [aNumber],
    rest: aNumber,
    run,
  });
}

function ofTwo(name: string, help: string, combine: Combine): Operator {
  return operator({
    name,
    usage: `(${name} a b)`,
    help,
    args: [aNumber, aNumber],
    run: ([a, b]) => combine(a, b),
  });
}

function ofOne(
  name: string,
  help: string,
  calculate: (x: number) => number,
  kind: (x: number) => Numeric = float,
): Operator {
  return operator({
    name,
    usage: `(${name} number)`,
    help,
    args: [types.number],
    run: ([x]) => kind(calculate(x)),
  });
}

function test(
  name: string,
  help: string,
  type: typeof types.number,
  holds: (x: number) => boolean,
): Operator {
  return operator({ name, usage: `(${name} number)`, help, args: [type], run: ([x]) => holds(x) });
}

export const NUMBERS = [
  predicate('integer?', 'Is it an integer? 2.0 is not.', (value) => typeof value === 'number'),
  predicate('float?', 'Is it a float?', (value) => value instanceof Float),
  predicate('number?', 'Is it an integer or a float?', isNumber),
  test('zero?', 'Is it 0 or 0.0?', types.number, (x) => x === 0),
  test('positive?', 'Is it above zero?', types.number, (x) => x > 0),
  test('negative?', 'Is it below zero?', types.number, (x) => x < 0),
  test('even?', 'Is the integer even?', types.integer, (x) => x % 2 === 0),
  test('odd?', 'Is the integer odd?', types.integer, (x) => x % 2 !== 0),
  ofAny('+', 'Adds the numbers.', add, 0),
  ofAny('*', 'Multiplies the numbers.', multiply, 1),
  ofSome('-', 'Takes the others from the first, or negates a lone number.', (numbers) =>
    numbers.length === 1 ? subtract(0, numbers[0]) : numbers.reduce(subtract),
  ),
  ofSome(
    '/',
    'Divides the first by the others. Integers that divide evenly give an integer.',
    (numbers) => numbers.reduce(divide),
  ),
  ofSome('max', 'The greatest of the numbers.', (numbers) =>
    numbers.reduce((a, b) => (numberOf(b) > numberOf(a) ? b : a)),
  ),
  ofSome('min', 'The least of the numbers.', (numbers) =>
    numbers.reduce((a, b) => (numberOf(b) < numberOf(a) ? b : a)),
  ),
  ofTwo('%', 'What is left after dividing a by b, with the sign of a.', remainder),
  ofTwo('remainder', 'Another name for %.', remainder),
  ofTwo('modulo', 'What is left after dividing a by b, with the sign of b.', modulo),
  ofTwo('quotient', 'Divides a by b, and drops the fraction.', quotient),
  ofTwo('expt', 'Raises a to the power b.', power),
  operator({
    name: 'abs',
    usage: '(abs number)',
    help: 'The number without its sign.',
    args: [aNumber],
    run: ([x]) => (numberOf(x) < 0 ? subtract(0, x) : x),
  }),
  ofOne('floor', 'Rounds down to an integer.', Math.floor, integer),
  ofOne('ceiling', 'Rounds up to an integer.', Math.ceil, integer),
  ofOne('truncate', 'Rounds toward zero to an integer.', Math.trunc, integer),
  ofOne(
    'round',
    'The nearest integer. Halves go away from zero.',
    (x) => Math.sign(x) * Math.round(Math.abs(x)),
    integer,
  ),
  ofOne('sqrt', 'The square root, as a float.', Math.sqrt),
  ofOne('exp', 'Raises e to this power.', Math.exp),
  ofOne('log', 'The natural logarithm.', Math.log),
  ofOne('sin', 'The sine of an angle in radians.', Math.sin),
  ofOne('cos', 'The cosine of an angle in radians.', Math.cos),
  ofOne('tan', 'The tangent of an angle in radians.', Math.tan),
  ofOne('asin', 'The angle, in radians, that has this sine.', Math.asin),
  ofOne('acos', 'The angle, in radians, that has this cosine.', Math.acos),
  operator({
    name: 'atan',
    usage: '(atan y [x])',
    help: 'The angle, in radians, that has tangent y. Given x too, the angle of the point (x, y).',
    args: [types.number],
    optional: [types.number],
    run: ([y, x = 1]) => float(Math.atan2(y, x)),
  }),
];
