import { LimitError, type Limits } from '../data/errors.js';

/** Small enough that a program which uses them up is stopped within some tens of milliseconds. */
export const DEFAULT_LIMITS: Limits = Object.freeze({
  steps: 250_000,
  depth: 1_500,
  memory: 4_000_000,
  kept: 1_000_000,
  output: 20_000,
});

/** Roughly what V8 uses. They are fixed, so that a program meets the same limits everywhere. */
export const BYTES = { object: 32, slot: 8, character: 2 } as const;

/** Making or throwing a JavaScript error takes about as long as this many steps. */
export const ERROR_STEPS = 200;

/** Counts what a run uses. Work is paid for before it is done. */
export class Meter {
  steps = 0;
  depth = 0;
  memory = 0;
  output = 0;
  readonly #maxSteps: number;
  readonly #maxDepth: number;

  constructor(readonly limits: Limits) {
    this.#maxSteps = limits.steps;
    this.#maxDepth = limits.depth;
  }

  spend(steps: number): void {
    if ((this.steps += steps) > this.#maxSteps) this.exceeded('steps');
  }

  /** Pays for going over text, which is much faster by the character than a step. */
  scan(characters: number): void {
    this.spend(Math.floor(characters / 16));
  }

  allocate(bytes: number): void {
    if ((this.memory += bytes) > this.limits.memory) this.exceeded('memory');
  }

  allocatePairs(count: number): void {
    this.allocate(count * BYTES.object);
  }

  allocateVector(length: number): void {
    this.allocate(BYTES.object + length * BYTES.slot);
  }

  allocateString(length: number): void {
    this.allocate(BYTES.object + length * BYTES.character);
  }

  /** A throw skips `leave`, so whoever catches one puts `depth` back. */
  enter(levels = 1): void {
    if ((this.depth += levels) > this.#maxDepth) this.exceeded('depth');
  }

  leave(levels = 1): void {
    this.depth -= levels;
  }

  exceeded(limit: keyof Limits): never {
    throw new LimitError(limit, this.limits[limit]);
  }
}
