// Functions are declared in tables, one for each topic, which are also their help:
//
//   const dice: FunctionTable = {
//     topic: 'dice',
//     functions: {
//       twice: {
//         usage: '<number>',
//         help: 'Doubles a number.',
//         arity: [1, 1],
//         run: (call) => call.number(0) * 2,
//       },
//     },
//   };

import type { Result } from '../evaluator/values.js';
import type { Call } from './call.js';

export interface SoftFunction {
  /** What goes between the parentheses, such as `<list>[, <delimiter>]`. */
  readonly usage: string;
  readonly help: string;
  /** The fewest and the most arguments. `f()` has none. */
  readonly arity: readonly [min: number, max: number];
  /** Other names for it. */
  readonly aliases?: readonly string[];
  /** The last argument takes the rest of the call, commas and all. */
  readonly takesRest?: boolean;
  /** The arguments arrive as code, for the function to evaluate as and when it likes. */
  readonly lazy?: boolean;
  readonly run: (call: Call) => Result;
}

export interface FunctionTable {
  readonly topic: string;
  /** By lower-case name. */
  readonly functions: Readonly<Record<string, SoftFunction>>;
}

/** Every function by each of its names. A later table wins. */
export function indexFunctions(tables: readonly FunctionTable[]): Map<string, SoftFunction> {
  const index = new Map<string, SoftFunction>();
  for (const [name, definition] of tables.flatMap(({ functions }) => Object.entries(functions))) {
    for (const each of [name, ...(definition.aliases ?? [])]) {
      index.set(each.toLowerCase(), definition);
    }
  }
  return index;
}
