import type { FunctionTable, SoftcodeFunction } from '../table.js';
import { readFloat, sum, tidy, writeFloat, writeRounded } from './numerals.js';

type Run = SoftcodeFunction['run'];

/** The most arguments that TinyMUX takes, which shows in its error for too few. */
const MANY = 100;
const MAX_PLACES = 400;

function ofArguments(work: (...values: number[]) => number): Run {
  return (call) => writeFloat(work(...call.args.map(({ plain }) => readFloat(plain))));
}

function ofList(work: (values: number[]) => number): Run {
  return (call) => {
    const values = call.list(0, 1).map(({ plain }) => readFloat(plain));
    return values.length === 0 ? 0 : writeFloat(work(values));
  };
}

export const ARITHMETIC: FunctionTable = {
  topic: 'arithmetic',
  functions: {
    add: {
      usage: '<number>, ...',
      help: 'Adds numbers.',
      arity: [1, MANY],
      run: ofArguments((...values) => sum(values)),
    },
    sub: {
      usage: '<a>, <b>',
      help: 'Takes the second number from the first.',
      arity: [2, 2],
      run: ofArguments((a, b) => tidy(a - b)),
    },
    mul: {
      usage: '<number>, ...',
      help: 'Multiplies numbers.',
      arity: [1, MANY],
      run: ofArguments((...values) => tidy(values.reduce((a, b) => a * b))),
    },
    fdiv: {
      usage: '<a>, <b>',
      help: 'Divides, keeping the fraction.',
      arity: [2, 2],
      run: ofArguments((a, b) => a / b),
    },
    fmod: {
      usage: '<a>, <b>',
      help: 'Gives what is left after dividing, fraction and all.',
      arity: [2, 2],
      run: ofArguments((a, b) => a % b),
    },
    abs: {
      usage: '<number>',
      help: 'Drops the sign of a number.',
      arity: [1, 1],
      run: ofArguments(Math.abs),
    },
    sign: {
      usage: '<number>',
      help: 'Gives -1, 0 or 1 for a negative, zero or positive number.',
      arity: [1, 1],
      run: ofArguments(Math.sign),
    },
    max: {
      usage: '<number>, ...',
      help: 'Gives the greatest number.',
      arity: [1, MANY],
      run: ofArguments(Math.max),
    },
    min: {
      usage: '<number>, ...',
      help: 'Gives the least number.',
      arity: [1, MANY],
      run: ofArguments(Math.min),
    },
    ladd: {
      usage: '<list>[, <delimiter>]',
      help: 'Adds up a list.',
      arity: [0, 2],
      run: ofList(sum),
    },
    lmax: {
      usage: '<list>[, <delimiter>]',
      help: 'Gives the greatest number in a list.',
      arity: [0, 2],
      run: ofList((values) => values.reduce((a, b) => Math.max(a, b))),
    },
    lmin: {
      usage: '<list>[, <delimiter>]',
      help: 'Gives the least number in a list.',
      arity: [0, 2],
      run: ofList((values) => values.reduce((a, b) => Math.min(a, b))),
    },
    ceil: {
      usage: '<number>',
      help: 'Rounds up to a whole number.',
      arity: [1, 1],
      run: ofArguments(Math.ceil),
    },
    floor: {
      usage: '<number>',
      help: 'Rounds down to a whole number.',
      arity: [1, 1],
      run: ofArguments(Math.floor),
    },
    trunc: {
      usage: '<number>',
      help: 'Drops the fraction.',
      arity: [1, 1],
      run: ofArguments(Math.trunc),
    },
    round: {
      usage: '<number>, <places>',
      help: 'Rounds to some decimal places. A half goes to the even digit.',
      arity: [2, 2],
      run(call) {
        const places = Math.max(-MAX_PLACES, Math.min(MAX_PLACES, call.integer(1)));
        return writeRounded(readFloat(call.string(0)), places);
      },
    },
    power: {
      usage: '<number>, <exponent>',
      help: 'Raises a number to a power.',
      arity: [2, 2],
      run: ofArguments(Math.pow),
    },
    sqrt: {
      usage: '<number>',
      help: 'Gives a square root.',
      arity: [1, 1],
      run: ofArguments(Math.sqrt),
    },
    log: {
      usage: '<number>[, <base>]',
      help: 'Gives a logarithm, to base 10 unless told. The base may be e.',
      arity: [1, 2],
      run(call) {
        const value = readFloat(call.string(0));
        const base = call.string(1) === 'e' ? Math.E : readFloat(call.text(1, 10).plain);
        if (base <= 1) call.fail('BASE OUT OF RANGE');
        return writeFloat(base === 10 ? Math.log10(value) : tidy(Math.log(value) / Math.log(base)));
      },
    },
    ln: {
      usage: '<number>',
      help: 'Gives a natural logarithm.',
      arity: [1, 1],
      run: ofArguments(Math.log),
    },
    pi: {
      usage: '',
      help: 'Gives pi.',
      arity: [0, 0],
      run: () => Math.PI,
    },
    dist2d: {
      usage: '<x1>, <y1>, <x2>, <y2>',
      help: 'Measures the distance between two points on a plane.',
      arity: [4, 4],
      run: ofArguments((x1, y1, x2, y2) => Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2)),
    },
    dist3d: {
      usage: '<x1>, <y1>, <z1>, <x2>, <y2>, <z2>',
      help: 'Measures the distance between two points in space.',
      arity: [6, 6],
      run: ofArguments((x1, y1, z1, x2, y2, z2) =>
        Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2 + (z2 - z1) ** 2),
      ),
    },
  },
};
