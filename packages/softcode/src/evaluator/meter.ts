import { Refusal } from '#core';

/** What softcode may use. All but the last three apply to one typed line or queue entry. */
export interface SoftcodeLimits {
  /** Calls of functions and commands. */
  invocations: number;
  /** How deeply calls, brackets and commands may nest. */
  depth: number;
  /** The characters in any one value. */
  output: number;
  /** Steps of work, each about the handling of one character. */
  work: number;
  /** Time, as a last resort: `work` should run out first. */
  milliseconds: number;
  /** The entries that one owner may have in the queue. */
  queue: number;
  /** The objects that one owner may have before softcode refuses to make more. */
  objects: number;
  /** The softcode attributes on one object. */
  attributes: number;
}

export const DEFAULT_LIMITS: SoftcodeLimits = {
  invocations: 25_000,
  depth: 150,
  output: 16_000,
  work: 5_000_000,
  milliseconds: 500,
  queue: 500,
  objects: 100,
  attributes: 1000,
};

/** Ends the whole entry, so that code cannot ignore a limit and carry on. */
export class LimitError extends Refusal {
  constructor(limit: string) {
    super(`#-1 ${limit} LIMIT EXCEEDED`);
  }
}

/** What it costs to make one character, or one item of a list, into a value of its own. */
export const PIECE_COST = 8;

const WORK_BETWEEN_CLOCK_CHECKS = 5000;

/** Counts what one entry has used, and throws a {@link LimitError} when that is too much. */
export class Meter {
  readonly limits: SoftcodeLimits;
  #started = performance.now();
  #paused = this.#started;
  #invocations = 0;
  #depth = 0;
  #work = 0;
  #nextClockCheck = WORK_BETWEEN_CLOCK_CHECKS;

  constructor(limits: SoftcodeLimits = DEFAULT_LIMITS) {
    this.limits = limits;
  }

  /** Whether it has no work or time left, as of the last {@link resume}. */
  get isSpent(): boolean {
    return this.#work > this.limits.work || this.#paused - this.#started > this.limits.milliseconds;
  }

  /** Does `work`, without counting the time since the last such call. */
  resume(work: () => void): void {
    this.#started += performance.now() - this.#paused;
    try {
      work();
    } finally {
      this.#paused = performance.now();
    }
  }

  /** Counts one call. */
  invoke(): void {
    if (++this.#invocations > this.limits.invocations) throw new LimitError('FUNCTION INVOCATION');
    this.spend(50);
  }

  /** Counts work. Call it before a loop whose length the player chooses. */
  spend(steps: number): void {
    this.#work += Math.max(0, steps);
    if (!(this.#work <= this.limits.work)) throw new LimitError('WORK');
    if (this.#work < this.#nextClockCheck) return;
    this.#nextClockCheck = this.#work + WORK_BETWEEN_CLOCK_CHECKS;
    if (performance.now() - this.#started > this.limits.milliseconds) throw new LimitError('TIME');
  }

  /** Refuses a value of this many characters. Call it before building one that may be huge. */
  checkSize(length: number): void {
    if (!(length <= this.limits.output)) throw new LimitError('OUTPUT');
  }

  /** Does `work` one level deeper. */
  nested<T>(work: () => T): T {
    if (this.#depth >= this.limits.depth) throw new LimitError('FUNCTION RECURSION');
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }
}
