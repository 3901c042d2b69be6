import { Stored } from '../page/stored.js';

const KEPT = 200;

/** The lines typed in this tab, for the up and down keys. */
export class History {
  readonly #stored = new Stored<string[]>('history');
  #lines = this.#stored.get() ?? [];
  #at = this.#lines.length;
  #draft = '';

  add(lines: readonly string[]): void {
    this.#lines = [...this.#lines, ...lines]
      .filter((line, index, all) => line.trim() !== '' && line !== all[index - 1])
      .slice(-KEPT);
    this.#at = this.#lines.length;
    this.#stored.set(this.#lines);
  }

  /** What was being typed comes back after the newest line. Undefined at either end. */
  step(by: 1 | -1, typed: string): string | undefined {
    const next = this.#at + by;
    if (next < 0 || next > this.#lines.length) return undefined;
    if (this.#at === this.#lines.length) this.#draft = typed;
    this.#at = next;
    return this.#lines[next] ?? this.#draft;
  }
}
