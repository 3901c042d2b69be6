import { isNonZero, isTrue } from '../../evaluator/values.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';
import { isInteger, isNumeral, readFloat, readInteger } from './numerals.js';

function comparison(relation: string, holds: (a: number, b: number) => boolean): SoftcodeFunction {
  return {
    usage: '<a>, <b>',
    help: `Says whether the first number is ${relation} the second.`,
    arity: [2, 2],
    run(call) {
      const [a, b] = [call.string(0), call.string(1)];
      // Two long integers can differ and yet be the same float.
      const isExact = [a, b].every((text) => isInteger(text) && text.length < 19);
      return isExact
        ? holds(Number(readInteger(a) - readInteger(b)), 0)
        : holds(readFloat(a), readFloat(b));
    },
  };
}

export const COMPARISONS: FunctionTable = {
  topic: 'comparing numbers',
  functions: {
    eq: comparison('equal to', (a, b) => a === b),
    neq: comparison('different from', (a, b) => a !== b),
    gt: comparison('greater than', (a, b) => a > b),
    gte: comparison('at least', (a, b) => a >= b),
    lt: comparison('less than', (a, b) => a < b),
    lte: comparison('at most', (a, b) => a <= b),
  },
};

export const LOGIC: FunctionTable = {
  topic: 'truth',
  functions: {
    t: {
      usage: '<value>',
      help: 'Gives 0 for nothing, zero or an error, and 1 for anything else.',
      arity: [0, 1],
      takesRest: true,
      run: (call) => call.boolean(0),
    },
    not: {
      usage: '<value>',
      help: 'Gives the opposite of t().',
      arity: [1, 1],
      run: (call) => !call.boolean(0),
    },
    and: {
      usage: '<integer>, ...',
      help: 'Says whether none of the integers is 0. A word counts as 0.',
      arity: [0, Infinity],
      run: (call) => call.args.every(({ plain }) => isNonZero(plain)),
    },
    or: {
      usage: '<integer>, ...',
      help: 'Says whether any of the integers is not 0. A word counts as 0.',
      arity: [0, Infinity],
      run: (call) => call.args.some(({ plain }) => isNonZero(plain)),
    },
    xor: {
      usage: '<integer>, ...',
      help: 'Says whether an odd count of the integers are not 0.',
      arity: [0, Infinity],
      run: (call) => call.args.filter(({ plain }) => isNonZero(plain)).length % 2,
    },
    andbool: {
      usage: '<value>, ...',
      help: 'Says whether every value is true, as t() judges.',
      arity: [0, Infinity],
      run: (call) => call.args.every(({ plain }) => isTrue(plain)),
    },
    orbool: {
      usage: '<value>, ...',
      help: 'Says whether any value is true, as t() judges.',
      arity: [0, Infinity],
      run: (call) => call.args.some(({ plain }) => isTrue(plain)),
    },
    land: {
      usage: '<list>[, <delimiter>]',
      help: 'Applies and() to a list.',
      arity: [0, 2],
      run: (call) => call.list(0, 1).every(({ plain }) => isNonZero(plain)),
    },
    lor: {
      usage: '<list>[, <delimiter>]',
      help: 'Applies or() to a list.',
      arity: [0, 2],
      run: (call) => call.list(0, 1).some(({ plain }) => isNonZero(plain)),
    },
    isnum: {
      usage: '<text>',
      help: 'Says whether text is a number.',
      arity: [1, 1],
      run: (call) => isNumeral(call.string(0)),
    },
    isint: {
      usage: '<text>',
      help: 'Says whether text is a whole number.',
      arity: [1, 1],
      run: (call) => isInteger(call.string(0)),
    },
  },
};
