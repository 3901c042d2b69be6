import type { FunctionTable, SoftcodeFunction } from '../table.js';
import { rejoin } from '../lists/items.js';
import { readFloat, writeFloat } from './numerals.js';

function pairwise(verb: string, operator: (a: number, b: number) => number): SoftcodeFunction {
  return {
    usage: '<vector>, <vector>[, <delimiter>[, <separator>]]',
    help: `${verb} two lists of numbers, item by item. A lone number pairs with every item.`,
    arity: [2, 4],
    run(call) {
      const vector = (index: number): number[] =>
        call.list(index, 2).map(({ plain }) => readFloat(plain));
      const [a, b] = [vector(0), vector(1)];
      if (a.length === 0 || b.length === 0) return '';
      if (a.length !== b.length && a.length > 1 && b.length > 1)
        call.fail('VECTORS MUST BE SAME DIMENSIONS');
      const results = Array.from({ length: Math.max(a.length, b.length) }, (_, at) =>
        writeFloat(operator(a[at % a.length] ?? 0, b[at % b.length] ?? 0)),
      );
      return rejoin(call, results, 2);
    },
  };
}

export const VECTORS: FunctionTable = {
  topic: 'vectors',
  functions: {
    vadd: pairwise('Adds', (a, b) => a + b),
    vsub: pairwise('Subtracts', (a, b) => a - b),
    vmul: pairwise('Multiplies', (a, b) => a * b),
  },
};
