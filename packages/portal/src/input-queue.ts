import type { Input } from '#protocol';
import type { Wire } from './wire.js';

// What an input costs to keep apart from its text, so that empty lines count too.
const OVERHEAD_BYTES = 32;

/** What one connection has sent and the game has yet to finish. When it is full, the wire pauses. */
export class InputQueue {
  readonly #entries: { input: Input; bytes: number }[] = [];
  #bytes = 0;
  /** The number of the input at the head. */
  #number = 1;
  #isInFlight = false;

  constructor(
    private readonly wire: Pick<Wire, 'pause' | 'resume' | 'inputEnded'>,
    private readonly maxBytes: number,
  ) {}

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** The next input for the server, unless it is still busy with the last. */
  get next(): Input | undefined {
    return this.#isInFlight ? undefined : this.#entries[0]?.input;
  }

  add(input: Input): void {
    const bytes =
      OVERHEAD_BYTES + (input.type === 'line' ? input.text : JSON.stringify(input)).length;
    this.#entries.push({ input, bytes });
    this.#bytes += bytes;
    if (this.#bytes > this.maxBytes) this.wire.pause();
  }

  /** Marks `next` as sent, and gives its number. */
  start(): number {
    this.#isInFlight = true;
    return this.#number;
  }

  /** Forgets and gives the input in flight, which has run or must not be tried again. */
  finish(number = this.#number): Input | undefined {
    const entry = this.#isInFlight && number === this.#number && this.#entries.shift();
    if (!entry) return undefined;
    this.#bytes -= entry.bytes;
    this.#number++;
    this.#isInFlight = false;
    this.wire.inputEnded?.();
    if (this.#bytes <= this.maxBytes) this.wire.resume();
    return entry.input;
  }

  /** The input in flight was never started, so it goes to the next server. */
  takeBack(): void {
    this.#isInFlight = false;
  }
}
