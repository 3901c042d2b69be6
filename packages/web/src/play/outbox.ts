import type { Input } from '#protocol';
import { Stored } from '../page/stored.js';

interface Parcel {
  readonly input: Input;
  /** Given when it is first sent, and kept, so that the portal can tell a repeat. */
  number?: number;
  readonly secret?: boolean;
  readonly onDone?: () => void;
}

type Transmit = (number: number, input: Input, taken: () => void) => void;

/** Holds input until the portal has taken it, and sends it one at a time. */
export class Outbox {
  readonly #stored = new Stored<Parcel[]>('outbox');
  #waiting: Parcel[] = this.#stored.get() ?? [];
  readonly #running = new Map<number, () => void>();
  #taken = 0;
  #transmit: Transmit | undefined;

  constructor(private readonly onChange: () => void) {
    this.#stored.set(undefined);
    addEventListener('pagehide', () =>
      this.#stored.set(
        this.#waiting.filter(({ input, secret }) => input.type === 'line' && !secret),
      ),
    );
  }

  get lines(): number {
    return this.#waiting.filter(({ input }) => input.type === 'line').length;
  }

  add(parcel: Parcel): void {
    if (this.#waiting.push(parcel) === 1) this.#sendFirst();
    if (!this.#transmit) this.onChange();
  }

  open(taken: number, transmit: Transmit): void {
    this.#waiting = this.#waiting.filter(({ number }) => number === undefined || number > taken);
    this.#taken = taken;
    this.#transmit = transmit;
    this.#sendFirst();
  }

  close(): void {
    this.#transmit = undefined;
  }

  done(upTo: number): void {
    for (const [number, onDone] of this.#running) {
      if (number > upTo) continue;
      this.#running.delete(number);
      onDone();
    }
  }

  /** For when the session is gone: what was typed for it must not run in another. */
  discard(): void {
    this.done(Infinity);
    for (const parcel of this.#waiting.splice(0)) parcel.onDone?.();
  }

  #sendFirst(): void {
    const [parcel] = this.#waiting;
    const transmit = this.#transmit;
    if (!parcel || !transmit) return;
    const number = (parcel.number = this.#taken + 1);
    if (parcel.onDone) this.#running.set(number, parcel.onDone);
    transmit(number, parcel.input, () => {
      if (this.#transmit !== transmit) return;
      this.#taken = number;
      this.#waiting.shift();
      this.#sendFirst();
    });
  }
}
