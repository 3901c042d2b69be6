import type { FunctionResult } from '../evaluator/values.js';
import type { Call } from './call.js';

/** One function, and its page of help. */
export interface SoftcodeFunction {
  /** What goes between the parentheses, such as `<list>[, <delimiter>]`. */
  readonly usage: string;
  /** What it gives, in a sentence or two of plain text. */
  readonly help: string;
  /** The fewest and the most arguments. `f()` has none. */
  readonly arity: readonly [min: number, max: number];
  /** Other names for it. */
  readonly aliases?: readonly string[];
  /** The last argument takes the rest of the call, commas and all. */
  readonly takesRest?: boolean;
  /** The arguments arrive as code, for {@link Call.evaluate} to run as and when it is asked. */
  readonly isLazy?: boolean;
  /** Gives the result. It is called only with a number of arguments that `arity` allows. */
  readonly run: (call: Call) => FunctionResult;
}

/**
 * The functions of one topic.
 *
 * @example
 * const dice: FunctionTable = {
 *   topic: 'dice',
 *   functions: {
 *     twice: {
 *       usage: '<number>',
 *       help: 'Doubles a number.',
 *       arity: [1, 1],
 *       run: (call) => call.number(0) * 2,
 *     },
 *   },
 * };
 */
export interface FunctionTable {
  /** The heading that `help functions` lists them under. */
  readonly topic: string;
  /** By lower-case name. */
  readonly functions: Readonly<Record<string, SoftcodeFunction>>;
}

/** Every function by each of its names. A later table wins. */
export function indexFunctions(tables: readonly FunctionTable[]): Map<string, SoftcodeFunction> {
  const index = new Map<string, SoftcodeFunction>();
  for (const [name, definition] of tables.flatMap(({ functions }) => Object.entries(functions))) {
    for (const each of [name, ...(definition.aliases ?? [])]) {
      index.set(each.toLowerCase(), definition);
    }
  }
  return index;
}
