/**
 * An error that a program can catch, and then holds as a value. Host operators throw it too.
 *
 * @example
 * throw new AlispError('low-fuel', 'The tank is dry.');
 */
export class AlispError extends Error {
  /** What `error-name` gives, as a symbol. */
  override readonly name: string;

  /** A name is best written as the language writes its own: `out-of-range`. */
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

/** Source text that cannot be read. */
export class ReadError extends AlispError {
  /** @internal */
  constructor(
    problem: string,
    /** Where the fault is, from 1. */
    readonly line: number,
    /** Its place in that line, from 1. */
    readonly column: number,
    /** More text could put it right, so a prompt should ask for another line. */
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
  /** The same for every limit. */
  override readonly name = 'limit-exceeded';

  /** @internal */
  constructor(
    /** Which one was passed. */
    readonly limit: keyof Limits,
    allowed: number,
  ) {
    super(EXCESSES[limit](allowed));
  }
}
