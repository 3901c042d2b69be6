import type { Code } from '../compiler/bytecode.js';
import { AlispError } from '../data/errors.js';
import { list, type Value } from '../data/values.js';
import type { Execution } from './execution.js';

/** The locals of one call or `let`. Interpreted and compiled code use the same ones. */
export class Scope {
  /** @param born When it was made. Changing a scope of the present run needs no record. */
  constructor(
    readonly names: readonly string[],
    readonly values: Value[],
    public parent: Scope | null,
    readonly born: number,
  ) {}
}

export interface Lambda {
  readonly names: readonly string[];
  /** Whether the last name collects the remaining arguments. */
  readonly hasRest: boolean;
  readonly body: Value[];
}

/**
 * An inner closure is one that compiled code made. It runs as bytecode, but to a program it is a
 * plain closure, so that `lambda` gives the same thing wherever it stands.
 */
export type ClosureKind = 'closure' | 'inner-closure' | 'compiled-closure' | 'macro';

/** What `lambda` or `macro` made. Its globals are those of the environment that calls it. */
export class Closure {
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** @internal */
    readonly kind: ClosureKind,
    /** @internal */
    readonly lambda: Lambda,
    /** @internal */
    public scope: Scope | null,
    /** @internal */
    readonly name = '',
    /** @internal Never saved. A restored closure is compiled again when it is first called. */
    public code: Code | undefined = undefined,
  ) {}

  /** @internal The scope for one call. It takes over the array. */
  bind(args: Value[], run: Execution): Scope {
    const { names, hasRest } = this.lambda;
    const required = hasRest ? names.length - 1 : names.length;
    if (hasRest ? args.length < required : args.length !== required)
      throw wrongArity(
        this.name || 'This function',
        required,
        hasRest ? Infinity : required,
        args.length,
      );
    if (hasRest) {
      run.meter.allocatePairs(args.length - required);
      args.push(list(args.splice(required)));
    }
    return new Scope(names, args, this.scope, run.journal.began);
  }
}

export function wrongArity(name: string, fewest: number, most: number, given: number): AlispError {
  let count = fewest === most ? `${fewest}` : `${fewest} to ${most}`;
  if (most === Infinity) count = `${fewest} or more`;
  const noun = count === '1' ? 'argument' : 'arguments';
  return new AlispError('wrong-arity', `${name} takes ${count} ${noun}, not ${given}.`);
}
