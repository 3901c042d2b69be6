import type { WebUpdate } from '#protocol';

// What is kept after the page has seen it, so that a refresh gets its scrollback again.
const HISTORY_BYTES = 131_072;
const MAX_LATEST = 100;

interface Entry {
  readonly update: WebUpdate;
  readonly bytes: number;
}

/** One web session's output, numbered from 1, kept so that it can be sent again. */
export class UpdateLog {
  /** The size of what the page has yet to say that it has. */
  unseenBytes = 0;
  #entries: Entry[] = [];
  /** How many have been dropped from the front. */
  #dropped = 0;
  #seen = 0;
  #seenBytes = 0;
  /** Of those dropped, the last of each kind that says how things stand. */
  readonly #latest = new Map<string, WebUpdate>();

  get last(): number {
    return this.#dropped + this.#entries.length;
  }

  add(update: WebUpdate, bytes = JSON.stringify(update).length): void {
    this.#entries.push({ update, bytes });
    this.unseenBytes += bytes;
  }

  markSeen(number: number): void {
    for (; this.#seen < Math.min(number, this.last); this.#seen++) {
      const bytes = this.#entries[this.#seen - this.#dropped]?.bytes ?? 0;
      this.unseenBytes -= bytes;
      this.#seenBytes += bytes;
    }
    let count = 0;
    for (const { update, bytes } of this.#entries) {
      if (this.#seenBytes <= HISTORY_BYTES) break;
      this.#seenBytes -= bytes;
      this.#remember(update);
      count++;
    }
    this.#entries.splice(0, count);
    this.#dropped += count;
  }

  /** What a page needs that has the updates up to `number`. */
  after(number: number): WebUpdate[] {
    const kept = this.#entries.slice(Math.max(0, number - this.#dropped));
    const standing = number < this.#dropped ? [...this.#latest.values()] : [];
    return [...standing, ...kept.map(({ update }) => update)];
  }

  #remember(update: WebUpdate): void {
    if (update.type === 'text') return;
    const kind = update.type === 'oob' ? `oob ${update.name}` : update.type;
    // Deleted first, so that they stay in the order in which they came.
    if (this.#latest.delete(kind) || this.#latest.size < MAX_LATEST) this.#latest.set(kind, update);
  }
}
