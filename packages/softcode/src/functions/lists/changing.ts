import { type FunctionResult, toInteger } from '../../evaluator/values.js';
import { PIECE_COST } from '../../evaluator/meter.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { rejoin } from './items.js';

/** The indexes that the second argument names. Positions count from 1, or back from -1. */
function chosenIndexes(call: Call, length: number): Set<number> {
  const positions = call.list(1).map(({ plain }) => toInteger(plain));
  return new Set(positions.map((position) => (position < 0 ? length + position : position - 1)));
}

function lnum(call: Call): FunctionResult {
  const whole = (index: number): number => Math.trunc(call.number(index));
  const isRange = call.args.length > 1;
  if (!isRange && whole(0) < 1) return '';
  const [first, last] = isRange ? [whole(0), whole(1)] : [0, whole(0) - 1];
  const step = Math.max(1, whole(3)) * (last < first ? -1 : 1);
  const length = Math.floor((last - first) / step) + 1;
  call.meter.checkSize(length);
  call.spend(length * PIECE_COST);
  return call.join(
    Array.from({ length }, (_, at) => first + at * step),
    call.separator(2),
  );
}

export const CHANGING: FunctionTable = {
  topic: 'changing lists',
  functions: {
    lnum: {
      usage: '<count> | <first>, <last>[, <separator>[, <step>]]',
      help: 'Lists whole numbers: that many from 0, or from the first to the last.',
      arity: [0, 4],
      run: lnum,
    },
    replace: {
      usage: '<list>, <positions>, <item>[, <delimiter>[, <separator>]]',
      help: 'Puts an item in place of those at the positions. -1 is the last.',
      arity: [3, 5],
      run(call) {
        const items = call.list(0, 3);
        const chosen = chosenIndexes(call, items.length);
        return rejoin(
          call,
          items.map((item, at) => (chosen.has(at) ? call.text(2) : item)),
          3,
        );
      },
    },
    insert: {
      usage: '<list>, <positions>, <item>[, <delimiter>[, <separator>]]',
      help: 'Adds an item before each of the positions. -1 adds it at the end.',
      arity: [3, 5],
      run(call) {
        const items = call.list(0, 3);
        const chosen = chosenIndexes(call, items.length + 1);
        const result = items.flatMap((item, at) =>
          chosen.has(at) ? [call.text(2), item] : [item],
        );
        if (chosen.has(items.length)) result.push(call.text(2));
        return rejoin(call, result, 3);
      },
    },
    ldelete: {
      usage: '<list>, <positions>[, <delimiter>[, <separator>]]',
      help: 'Leaves out the items at the positions. -1 is the last.',
      arity: [2, 4],
      run(call) {
        const items = call.list(0, 2);
        const chosen = chosenIndexes(call, items.length);
        return rejoin(
          call,
          items.filter((_, at) => !chosen.has(at)),
          2,
        );
      },
    },
    remove: {
      usage: '<list>, <item>[, <delimiter>[, <separator>]]',
      help: 'Leaves out the first copy of an item.',
      arity: [2, 4],
      run(call) {
        if (call.string(1).includes(call.delimiter(2))) call.fail('CAN ONLY REMOVE ONE ELEMENT');
        const items = call.list(0, 2);
        const found = items.findIndex(({ plain }) => plain === call.string(1));
        return rejoin(
          call,
          items.filter((_, at) => at !== found),
          2,
        );
      },
    },
    revwords: {
      usage: '<list>[, <delimiter>[, <separator>]]',
      help: 'Reverses the order of a list.',
      arity: [0, 3],
      run: (call) => rejoin(call, call.list(0, 1).reverse(), 1),
    },
    splice: {
      usage: '<list>, <other>, <item>[, <delimiter>[, <separator>]]',
      help: 'Wherever the list has the item, takes what the other list has in that position.',
      arity: [3, 5],
      run(call) {
        if (call.string(2).includes(call.delimiter(3))) call.fail('TOO MANY WORDS');
        const items = call.list(0, 3);
        const others = call.list(1, 3);
        if (items.length !== others.length) call.fail('NUMBER OF WORDS MUST BE EQUAL');
        const spliced = items.map((item, at) =>
          item.plain === call.string(2) ? (others[at] ?? item) : item,
        );
        return rejoin(call, spliced, 3);
      },
    },
  },
};
