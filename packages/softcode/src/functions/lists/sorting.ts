import type { StyledText } from '#core';
import { toInteger } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';
import { isNumeral, readFloat } from '../numbers/numerals.js';
import { compareText } from '../text/letters.js';
import { rejoin } from './items.js';

/** What an item is sorted by. In a set, items with one key are the same item. */
type Key = string | number;
type KeyOf = (plain: string) => Key;

const byText: KeyOf = (plain) => plain;
const byDbref: KeyOf = (plain) => toInteger(plain.slice(1));
const ORDERS: Record<string, KeyOf> = {
  a: byText,
  i: (plain) => plain.toLowerCase(),
  n: toInteger,
  f: readFloat,
  d: byDbref,
};

/** The order that a letter names, or else the one that suits the items. */
function chooseOrder(letter: string, items: readonly StyledText[]): KeyOf {
  const named = ORDERS[letter.charAt(0).toLowerCase()];
  if (named) return named;
  if (items.every(({ plain }) => isNumeral(plain))) return readFloat;
  return items.every(({ plain }) => /^#-?\d+$/.test(plain)) ? byDbref : byText;
}

function sortItems(call: Call, items: readonly StyledText[], keyOf: KeyOf): StyledText[] {
  call.spend(items.length * Math.log2(items.length + 1));
  return items
    .map((item) => ({ item, key: keyOf(item.plain) }))
    .sort(({ key: a }, { key: b }) =>
      typeof a === 'number' && typeof b === 'number' ? a - b : compareText(String(a), String(b)),
    )
    .map(({ item }) => item);
}

function setOperation(
  help: string,
  keeps: (inFirst: boolean, inSecond: boolean) => boolean,
): SoftcodeFunction {
  return {
    usage: '<list>, <list>[, <delimiter>[, <separator>[, <order>]]]',
    help: `${help} The result is sorted, without repeats.`,
    arity: [2, 5],
    run(call) {
      const first = call.list(0, 2);
      const second = call.list(1, 2);
      const all = [...first, ...second];
      const keyOf = chooseOrder(call.text(4, 'a').plain, all);
      const firstKeys = new Set(first.map(({ plain }) => keyOf(plain)));
      const secondKeys = new Set(second.map(({ plain }) => keyOf(plain)));
      const kept = new Map<Key, StyledText>();
      for (const item of all) {
        const key = keyOf(item.plain);
        if (!kept.has(key) && keeps(firstKeys.has(key), secondKeys.has(key))) kept.set(key, item);
      }
      return rejoin(call, sortItems(call, [...kept.values()], keyOf), 2);
    },
  };
}

export const SORTING: FunctionTable = {
  topic: 'sorting and sets',
  functions: {
    sort: {
      usage: '<list>[, <order>[, <delimiter>[, <separator>]]]',
      help: 'Sorts as text (a), ignoring case (i), as integers (n), numbers (f) or dbrefs (d), or as suits.',
      arity: [1, 4],
      run(call) {
        const items = call.list(0, 2);
        return rejoin(call, sortItems(call, items, chooseOrder(call.string(1), items)), 2);
      },
    },
    setunion: setOperation('Gives the items that are in either list.', () => true),
    setinter: setOperation('Gives the items that are in both lists.', (a, b) => a && b),
    setdiff: setOperation('Gives the items that are only in the first list.', (a, b) => a && !b),
  },
};
