import { type Value, Vector } from '../data/values.js';
import { types } from '../runtime/argument-types.js';
import type { Execution } from '../runtime/execution.js';
import { aList, aVector, checkRange, operator, predicate } from './built-in.js';
import { newList } from './lists.js';

function newVector(items: Value[], run: Execution): Vector {
  run.meter.allocateVector(items.length);
  return new Vector(items);
}

export const VECTORS = [
  predicate('vector?', 'Is it a vector?', (value) => value instanceof Vector),
  operator({
    name: 'vector',
    usage: '(vector value...)',
    help: 'Makes a vector of the values.',
    rest: types.any,
    run: (items, run) => newVector(items, run),
  }),
  operator({
    name: 'make-vector',
    usage: '(make-vector length [value])',
    help: 'Makes a vector that is filled with one value, or with #U.',
    args: [types.integer],
    optional: [types.any],
    run([length, value], { meter }) {
      meter.allocateVector(checkRange(length, 0, Number.MAX_SAFE_INTEGER));
      meter.scan(length);
      return new Vector(new Array<Value>(length).fill(value));
    },
  }),
  operator({
    name: 'vector-length',
    usage: '(vector-length vector)',
    help: 'How many items a vector has.',
    args: [aVector],
    run: ([{ items }]) => items.length,
  }),
  operator({
    name: 'vector-ref',
    usage: '(vector-ref vector index)',
    help: 'One item of a vector, counting from 0.',
    args: [aVector, types.integer],
    run: ([{ items }, index]) => items[checkRange(index, 0, items.length - 1)],
  }),
  operator({
    name: 'vector-set!',
    usage: '(vector-set! vector index value)',
    help: 'Replaces one item of a vector.',
    args: [aVector, types.integer, types.any],
    run([{ items }, index, value], { journal }) {
      const before = items[checkRange(index, 0, items.length - 1)];
      journal.stored(value, () => (items[index] = before));
      items[index] = value;
      return undefined;
    },
  }),
  operator({
    name: 'vector->list',
    usage: '(vector->list vector)',
    help: "Lists a vector's items.",
    args: [aVector],
    run: ([{ items }], run) => newList(items, run),
  }),
  operator({
    name: 'list->vector',
    usage: '(list->vector list)',
    help: "Makes a vector of a list's items.",
    args: [aList],
    run: ([items], run) => newVector(items, run),
  }),
];
