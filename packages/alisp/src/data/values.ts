import type { Closure } from '../runtime/closure.js';
import type { Operator } from '../runtime/operator.js';
import type { SpecialForm } from '../syntax/special-forms.js';
import { AlispError } from './errors.js';

/**
 * Anything that a program can hold. A JavaScript number is an integer, `null` is the empty list
 * `()`, and `undefined` is `#U`. No operator reads a property by name, so a program cannot get from
 * any of these to the JavaScript behind it.
 */
export type Value =
  | number
  | string
  | boolean
  | null
  | undefined
  | Float
  | Sym
  | Pair
  | Vector
  | Handle
  | AlispError
  | Closure
  | Operator<never>
  | SpecialForm;

/** What a handle can be saved as. */
export type Json = number | string | boolean | null | Json[] | { [key: string]: Json };

// Each class has a private `brand`, which exists only for the compiler. Without it, any object of
// the host's that had a `name` would pass for a symbol.

/** A number with a point, boxed because JavaScript cannot tell 2.0 from 2. See {@link float}. */
export class Float {
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** Always finite. */
    readonly value: number,
  ) {}
}

/** A symbol, such as `'fuel`. See {@link symbol}. */
export class Sym {
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** Compare symbols by this. A table of them all would be a place for programs to leak memory. */
    readonly name: string,
  ) {}
}

/** One link of a list. See {@link list}. A host must not change one that a program holds. */
export class Pair {
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** The first item. */
    public car: Value,
    /** The rest of the list, which can lead back to this pair. */
    public cdr: Value,
  ) {}
}

/** A row of values, such as `#(1 2)`. See {@link vector}. */
export class Vector {
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** A host must not change these once a program holds the vector. */
    readonly items: Value[],
  ) {}
}

/** Stands for something of the host's. See {@link handleType}. */
export class Handle {
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** @internal */
    readonly kind: string,
    /** @internal The JSON by which the host finds the thing again. */
    readonly key: string,
    /** @internal */
    readonly label: string,
  ) {}
}

const LONGEST_SYMBOL = 200;

/** Raises `out-of-range` for a name of more than 200 characters. */
export function symbol(name: string): Sym {
  // Names are compared all the time, at a fixed price in steps.
  if (name.length <= LONGEST_SYMBOL) return new Sym(name);
  throw new AlispError('out-of-range', `A symbol may have at most ${LONGEST_SYMBOL} characters.`);
}

/** Drops any fraction. Raises `out-of-range` beyond the safe integers. */
export function integer(value: number): number {
  // Adding 0 turns -0 into 0.
  const whole = Math.trunc(value) + 0;
  if (Number.isSafeInteger(whole)) return whole;
  throw new AlispError('out-of-range', 'The result is too large for an integer.');
}

/** Raises `out-of-range` for NaN and the infinities, which ALisp does not have. */
export function float(value: number): Float {
  if (Number.isFinite(value)) return new Float(value + 0);
  throw new AlispError('out-of-range', 'The result is not a finite number.');
}

/** What `cons` makes: `pair('a', 1)` is `("a" . 1)`. */
export function pair(car: Value, cdr: Value): Pair {
  return new Pair(car, cdr);
}

/** `list([1, 2])` is `(1 2)`, and `list([1], 2)` is `(1 . 2)`. */
export function list(items: readonly Value[], tail: Value = null): Value {
  let result = tail;
  for (let index = items.length - 1; index >= 0; index--) result = new Pair(items[index], result);
  return result;
}

/** An association list: `alist([['a', 1]])` is `(("a" . 1))`. */
export function alist(entries: Iterable<readonly [Value, Value]>): Value {
  return list(Array.from(entries, ([key, value]) => new Pair(key, value)));
}

/** `vector([1, 2])` is `#(1 2)`. The array is copied. */
export function vector(items: readonly Value[]): Vector {
  return new Vector([...items]);
}

export function isNumber(value: Value): value is number | Float {
  return typeof value === 'number' || value instanceof Float;
}

export function numberOf(value: number | Float): number {
  return typeof value === 'number' ? value : value.value;
}

export function isSymbolNamed(value: Value, name: string): boolean {
  return value instanceof Sym && value.name === name;
}

/** V8 keeps a whole string alive for the sake of a slice of it, which would hide from the limits. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}
