/**
 * An error that a program can catch, and then holds as a value. Host operators throw it too.
 *
 * @example
 * throw new AlispError('low-fuel', 'The tank is dry.');
 */
export class AlispError extends Error {
  override readonly name: string;

  /** @param name What `error-name` gives, as a symbol. */
  constructor(name: string, message: string) {
    // A JavaScript stack trace is slow to take, and keeps alive whatever was on the stack. A program
    // that saved its errors could hold memory that way without being charged for it.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
    this.name = name;
  }
}

/** Source text that cannot be read. Lines and columns count from 1. */
export class ReadError extends AlispError {
  /** @param isUnfinished More text could put it right, so a REPL should ask for another line. */
  constructor(
    problem: string,
    readonly line: number,
    readonly column: number,
    readonly isUnfinished: boolean,
  ) {
    super('syntax-error', `Line ${line}, column ${column}: ${problem}`);
  }
}

/** How much a run may use. */
export interface Limits {
  /** A step is about one expression, one instruction, or one item that a built-in goes over. */
  readonly steps: number;
  /** How many calls and expressions may be waiting for a result at once. */
  readonly depth: number;
  /** Bytes of strings, lists and vectors made in one run, whether or not they are kept. */
  readonly memory: number;
  /** Bytes that the environment may still hold when the run is over. */
  readonly kept: number;
  /** Characters printed. */
  readonly output: number;
}

const EXCESSES: Record<keyof Limits, (allowed: number) => string> = {
  steps: (allowed) => `Stopped after ${allowed} steps. Is there an endless loop?`,
  depth: (allowed) => `Nested more than ${allowed} deep. Is there an endless recursion?`,
  memory: (allowed) => `Used more than ${allowed} bytes of memory.`,
  kept: (allowed) => `The globals would hold over ${allowed} bytes, so the changes were undone.`,
  output: (allowed) => `More than ${allowed} characters to print.`,
};

/** A run used too much. It is no {@link AlispError}, so no program can catch it. */
export class LimitError extends Error {
  override readonly name = 'limit-exceeded';

  constructor(
    readonly limit: keyof Limits,
    allowed: number,
  ) {
    super(EXCESSES[limit](allowed));
  }
}
