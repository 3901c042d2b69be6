import type { FunctionTable, SoftcodeFunction } from '../table.js';
import { isInteger, readInteger, writeInteger } from './numerals.js';

type Run = SoftcodeFunction['run'];
type Operator = (a: bigint, b: bigint) => bigint;

function fold(operator: Operator): Run {
  return (call) => {
    const [first = 0n, ...others] = call.args.map(({ plain }) => readInteger(plain));
    return writeInteger(others.reduce((a, b) => BigInt.asIntN(64, operator(a, b)), first));
  };
}

function division(operator: Operator): Run {
  return (call) =>
    readInteger(call.string(1)) === 0n ? call.fail('DIVIDE BY ZERO') : fold(operator)(call);
}

function bitwise(operator: Operator): Run {
  return (call) =>
    call.args.every(({ plain }) => isInteger(plain))
      ? fold(operator)(call)
      : call.fail('ARGUMENTS MUST BE INTEGERS');
}

function shift(operator: Operator): Run {
  return (call) => {
    if (readInteger(call.string(1)) < 0n) call.fail('SECOND ARGUMENT MUST BE A POSITIVE NUMBER');
    // An unbounded count would build a number with billions of digits.
    return bitwise((value, count) => operator(value, count > 64n ? 64n : count))(call);
  };
}

function modulo(a: bigint, b: bigint): bigint {
  return b === 0n ? 0n : ((a % b) + b) % b;
}

export const INTEGERS: FunctionTable = {
  topic: 'integers',
  functions: {
    inc: {
      usage: '<integer>',
      help: 'Adds one.',
      arity: [0, 1],
      run: (call) => writeInteger(readInteger(call.string(0)) + 1n),
    },
    dec: {
      usage: '<integer>',
      help: 'Takes one away.',
      arity: [0, 1],
      run: (call) => writeInteger(readInteger(call.string(0)) - 1n),
    },
    iadd: {
      usage: '<integer>, ...',
      help: 'Adds 64-bit integers exactly.',
      arity: [0, Infinity],
      run: fold((a, b) => a + b),
    },
    isub: {
      usage: '<a>, <b>',
      help: 'Subtracts 64-bit integers exactly.',
      arity: [2, 2],
      run: fold((a, b) => a - b),
    },
    imul: {
      usage: '<integer>, ...',
      help: 'Multiplies 64-bit integers exactly.',
      arity: [1, Infinity],
      run: fold((a, b) => a * b),
    },
    idiv: {
      usage: '<a>, <b>',
      help: 'Divides integers, rounding towards zero.',
      arity: [2, 2],
      aliases: ['div'],
      run: division((a, b) => a / b),
    },
    floordiv: {
      usage: '<a>, <b>',
      help: 'Divides integers, rounding down.',
      arity: [2, 2],
      run: division((a, b) => (a - modulo(a, b)) / b),
    },
    mod: {
      usage: '<a>, <b>',
      help: 'Gives what floordiv() leaves over, which has the sign of the divisor.',
      arity: [2, 2],
      run: fold(modulo),
    },
    remainder: {
      usage: '<a>, <b>',
      help: 'Gives what idiv() leaves over, which has the sign of the first number.',
      arity: [2, 2],
      run: fold((a, b) => (b === 0n ? 0n : a % b)),
    },
    band: {
      usage: '<integer>, ...',
      help: 'Keeps the bits that every number has.',
      arity: [1, Infinity],
      run: bitwise((a, b) => a & b),
    },
    bor: {
      usage: '<integer>, ...',
      help: 'Keeps the bits that any number has.',
      arity: [1, Infinity],
      run: bitwise((a, b) => a | b),
    },
    bxor: {
      usage: '<integer>, ...',
      help: 'Keeps the bits that an odd count of the numbers have.',
      arity: [1, Infinity],
      run: bitwise((a, b) => a ^ b),
    },
    shl: {
      usage: '<integer>, <count>',
      help: 'Moves bits to the left.',
      arity: [2, 2],
      run: shift((a, b) => a << b),
    },
    shr: {
      usage: '<integer>, <count>',
      help: 'Moves bits to the right.',
      arity: [2, 2],
      run: shift((a, b) => a >> b),
    },
  },
};
