import type { StyledText } from '#core';
import { EMPTY, isTrue, splitList, toNumber, toValue } from '../../evaluator/values.js';
import { type UserFunction, userFunction } from '../../world/user-code.js';
import type { Call } from '../call.js';
import { rejoin } from '../lists/items.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';

/** For a function whose first argument names an attribute. Without that attribute it gives nothing. */
function applying(run: (call: Call, apply: UserFunction) => StyledText): SoftcodeFunction['run'] {
  return (call) => {
    const apply = userFunction(call.frame, call.string(0));
    return apply ? run(call, apply) : EMPTY;
  };
}

function filter(keeps: (result: string) => boolean, help: string): SoftcodeFunction {
  return {
    usage: '<attribute>, <list>[, <delimiter>[, <separator>[, <argument>...]]]',
    help,
    arity: [2, 13],
    run: applying((call, apply) => {
      const kept = call
        .list(1, 2)
        .filter((item) => keeps(apply(item, ...call.args.slice(4)).plain));
      return rejoin(call, kept, 2);
    }),
  };
}

export const MAPPING: FunctionTable = {
  topic: 'mapping',
  functions: {
    map: {
      usage: '<attribute>, <list>[, <delimiter>[, <separator>[, <argument>...]]]',
      help: 'Calls the attribute with each item as %0.',
      arity: [2, 13],
      run: applying((call, apply) =>
        rejoin(
          call,
          call.list(1, 2).map((item) => apply(item, ...call.args.slice(4))),
          2,
        ),
      ),
    },
    filter: filter((result) => result === '1', 'The items for which the attribute gives 1.'),
    filterbool: filter(isTrue, 'The items for which the attribute gives anything true.'),
    fold: {
      usage: '<attribute>, <list>[, <start>[, <delimiter>]]',
      help: 'Calls the attribute with the result so far as %0 and each item as %1.',
      arity: [2, 4],
      run: applying((call, apply) => {
        // As in TinyMUX, the attribute is called at least once, even with too few items.
        const [first = EMPTY, second = EMPTY, ...rest] = [
          ...call.args.slice(2, 3),
          ...call.list(1, 3),
        ];
        return rest.reduce((result, item) => apply(result, item), apply(first, second));
      }),
    },
    foreach: {
      usage: '<attribute>, <text>[, <begin>, <end>]',
      help: 'Calls the attribute with each character, or with each between the two markers.',
      arity: [2, 4],
      run: applying((call, apply) => {
        const hasMarkers = call.args.length === 4;
        const results: StyledText[] = [];
        let isActive = !hasMarkers;
        let at = 0;
        for (const char of call.string(1)) {
          const piece = call.text(1).slice(at, (at += char.length));
          if (hasMarkers && char === call.string(isActive ? 3 : 2)) isActive = !isActive;
          else results.push(isActive ? apply(piece) : piece);
        }
        return call.join(results, '');
      }),
    },
    mix: {
      usage: '<attribute>, <list>, <list>[, <list>..., <delimiter>]',
      help: 'Calls the attribute with the first item of every list, then the second, and so on.',
      arity: [3, 12],
      run: applying((call, apply) => {
        const last = call.args.length > 3 ? call.args.length - 1 : 3;
        const delimiter = call.delimiter(last);
        const lists = call.args.slice(1, last).map((list) => splitList(list, delimiter));
        const length = Math.max(...lists.map((list) => list.length));
        const row = (index: number): StyledText[] => lists.map((list) => list[index] ?? EMPTY);
        return call.join(
          Array.from({ length }, (_, index) => apply(...row(index))),
          delimiter,
        );
      }),
    },
    step: {
      usage: '<attribute>, <list>, <count>[, <delimiter>[, <separator>]]',
      help: 'Calls the attribute with so many items at a time.',
      arity: [3, 5],
      run: applying((call, apply) => {
        const size = call.integer(2);
        if (size < 1 || size > 10) call.fail('ILLEGAL STEP SIZE');
        const items = call.list(1, 3);
        const results = Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
          apply(...items.slice(index * size, (index + 1) * size)),
        );
        return rejoin(call, results, 3);
      }),
    },
    munge: {
      usage: '<attribute>, <keys>, <values>[, <delimiter>]',
      help: 'Calls the attribute with all the keys, and gives the values of the keys that it gives.',
      arity: [3, 4],
      run: applying((call, apply) => {
        const delimiter = call.delimiter(3);
        const keys: (string | null)[] = call.list(1, 3).map(({ plain }) => plain);
        const values = call.list(2, 3);
        if (keys.length !== values.length) call.fail('LISTS MUST BE OF EQUAL SIZE');
        const chosen = splitList(apply(call.text(1), toValue(delimiter)), delimiter);
        call.spend((keys.length * chosen.length) / 10);
        const results = chosen.flatMap(({ plain }) => {
          const index = keys.indexOf(plain);
          if (index >= 0) keys[index] = null;
          return values[index] ?? [];
        });
        return call.join(results, delimiter);
      }),
    },
    sortby: {
      usage: '<attribute>, <list>[, <delimiter>[, <separator>]]',
      help: 'Sorts by an attribute that gives less than zero when %0 belongs before %1.',
      arity: [2, 4],
      run: applying((call, apply) =>
        rejoin(
          call,
          call.list(1, 2).sort((a, b) => toNumber(apply(a, b).plain)),
          2,
        ),
      ),
    },
  },
};
