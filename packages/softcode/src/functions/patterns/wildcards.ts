import type { StyledText } from '#core';
import { matchWildcard } from '../../patterns/wildcard.js';
import { EMPTY } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { rejoin } from '../lists/items.js';

/** A test of whether text fits the wildcard in the second argument, which pays for each use. */
export function wildcardTest(call: Call): (text: { plain: string }) => boolean {
  const pattern = call.string(1);
  return ({ plain }) => {
    // The search moves 64 characters of the pattern along in one step.
    call.spend(pattern.length * 8 + plain.length * (2 + pattern.length / 64));
    return matchWildcard(pattern, plain) !== undefined;
  };
}

/** Nothing at all counts as one empty item, so that `*` matches it. */
function candidates(call: Call): StyledText[] {
  const items = call.list(0, 2);
  return items.length > 0 ? items : [EMPTY];
}

export const WILDCARDS: FunctionTable = {
  topic: 'wildcards',
  functions: {
    strmatch: {
      usage: '<text>, <pattern>',
      help: 'Says whether text fits a pattern, where * is anything and ? one character.',
      arity: [2, 2],
      run: (call) => wildcardTest(call)(call.text(0)),
    },
    match: {
      usage: '<list>, <pattern>[, <delimiter>]',
      help: 'Gives the position of the first item that fits, or 0.',
      arity: [2, 3],
      run: (call) => candidates(call).findIndex(wildcardTest(call)) + 1,
    },
    matchall: {
      usage: '<list>, <pattern>[, <delimiter>]',
      help: 'Lists the positions of the items that fit, or gives 0.',
      arity: [2, 3],
      run(call) {
        const fits = wildcardTest(call);
        const positions = candidates(call).flatMap((item, at) => (fits(item) ? at + 1 : []));
        return positions.length > 0 ? call.join(positions) : 0;
      },
    },
    grab: {
      usage: '<list>, <pattern>[, <delimiter>]',
      help: 'Gives the first item that fits.',
      arity: [2, 3],
      run: (call) => candidates(call).find(wildcardTest(call)) ?? '',
    },
    graball: {
      usage: '<list>, <pattern>[, <delimiter>[, <separator>]]',
      help: 'Gives every item that fits.',
      arity: [2, 4],
      run: (call) => rejoin(call, candidates(call).filter(wildcardTest(call)), 2),
    },
  },
};
