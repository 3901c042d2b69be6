import { PIECE_COST } from '../../evaluator/meter.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { rejoin } from '../lists/items.js';
import { lettersOf } from '../text/letters.js';
import { isInteger } from './numerals.js';

function between(low: number, high: number): number {
  return low + Math.floor(Math.random() * (high - low + 1));
}

function rolls(call: Call, count: number, low: number, high: number): number[] {
  if (!Number.isSafeInteger(high - low)) call.fail('OUT OF RANGE');
  call.meter.checkSize(count);
  call.spend(count * PIECE_COST);
  return Array.from({ length: count }, () => between(low, high));
}

function shuffled<T>(items: readonly T[]): T[] {
  return items
    .map((item) => ({ item, order: Math.random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}

export const RANDOM: FunctionTable = {
  topic: 'chance',
  functions: {
    rand: {
      usage: '<count> | <low>, <high>',
      help: 'Picks a whole number: from 0 to one below the count, or from low to high.',
      arity: [1, 2],
      run(call) {
        if (!call.args.every(({ plain }) => isInteger(plain)))
          call.fail('ARGUMENT MUST BE INTEGER');
        const [low, high] =
          call.args.length > 1
            ? [call.integer(0), call.integer(1)]
            : [0, Math.max(0, call.integer(0) - 1)];
        return low > high ? call.fail('OUT OF RANGE') : call.join(rolls(call, 1, low, high));
      },
    },
    lrand: {
      usage: '<low>, <high>, <count>[, <separator>]',
      help: 'Lists random whole numbers from low to high.',
      arity: [3, 4],
      run(call) {
        const [low, high] = [call.integer(0), call.integer(1)];
        return low > high
          ? ''
          : call.join(rolls(call, call.integer(2), low, high), call.separator(3));
      },
    },
    die: {
      usage: '<count>, <sides>[, <each>]',
      help: 'Rolls dice and adds them up, or lists them if <each> is true.',
      arity: [2, 3],
      run(call) {
        const [count, sides] = [call.integer(0), call.integer(1)];
        if (count === 0 || sides <= 0) return 0;
        if (count < 0) call.fail('OUT OF RANGE');
        const dice = rolls(call, count, 1, sides);
        return call.boolean(2) ? call.join(dice) : dice.reduce((a, b) => a + b);
      },
    },
    pickrand: {
      usage: '<list>[, <delimiter>]',
      help: 'Picks one item at random.',
      arity: [0, 2],
      run(call) {
        const items = call.list(0, 1);
        return items[between(0, items.length - 1)] ?? '';
      },
    },
    shuffle: {
      usage: '<list>[, <delimiter>[, <separator>]]',
      help: 'Puts a list in a random order.',
      arity: [1, 3],
      run: (call) => rejoin(call, shuffled(call.list(0, 1)), 1),
    },
    scramble: {
      usage: '<text>',
      help: 'Puts characters in a random order.',
      arity: [1, 1],
      run: (call) => call.join(shuffled(lettersOf(call, call.text(0))), ''),
    },
  },
};
