// The saved form is a flat table of nodes that refer to each other by index. That keeps sharing and
// cycles, and neither our code nor JSON's has to recurse, however deep the data is.
//
// Whatever was once saved must always open. Add to this format, or add another; never alter it.
import type { ClosureKind } from '../runtime/closure.js';

export const FORMAT = 1;

/**
 * Integers, booleans and the empty list stand as themselves. In a string, the first character tells
 * what the rest is: `"` a string, `'` a symbol, `.` a float, `!` an operator's name, `@` the index
 * of a node. `U` is #U.
 */
export type Reference = number | boolean | null | string;

export type SavedNode =
  | [kind: 'pair', car: Reference, cdr: Reference]
  | [kind: 'vector', items: Reference[]]
  | [kind: 'scope', parent: Reference, names: string[], values: Reference[]]
  | [
      kind: ClosureKind,
      scope: Reference,
      names: string[],
      hasRest: boolean,
      body: Reference[],
      name: string,
    ]
  | [kind: 'error', name: string, message: string]
  | [kind: 'handle', type: string, key: string, label: string];

/** Plain JSON. Store it as it is: what is inside is not part of the API. */
export type SavedEnvironment = {
  /** Which form the rest is in. */
  format: number;
  /** @internal */
  names: string[];
  /** @internal */
  values: Reference[];
  /** @internal */
  nodes: SavedNode[];
};
