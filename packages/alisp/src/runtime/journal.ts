import { Float, type Value } from '../data/values.js';

let clock = 0;

/** A number that is greater than any given before. */
export function tick(): number {
  return ++clock;
}

/**
 * What one run has changed in an environment. It tells the host whether to save, and takes the
 * changes back if they leave the environment too big.
 */
export class Journal {
  readonly began = tick();
  hasChanges = false;
  /** False while only numbers and booleans were stored, which spares measuring the environment. */
  mayHaveGrown = false;
  readonly #undo: (() => void)[] = [];

  /** Notes that `value` is being stored in a place that already existed. */
  stored(value: Value, undo: () => void): void {
    this.hasChanges = true;
    this.#undo.push(undo);
    if (typeof value !== 'number' && typeof value !== 'boolean' && !(value instanceof Float))
      this.mayHaveGrown = true;
  }

  /** Notes something that takes room, but is no part of the saved form. */
  cached(undo: () => void): void {
    this.mayHaveGrown = true;
    this.#undo.push(undo);
  }

  rollBack(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
    this.hasChanges = false;
  }
}
