import type { Capabilities, ConnectionInfo, ConnectionState } from '#protocol';
import type { Output } from './output.js';

/** One player's socket, as each protocol presents it. */
export interface Wire {
  readonly address: string;
  readonly capabilities: Capabilities;
  /** How the player wants output rendered, where that overrides what their client says. */
  display: ConnectionState['display'];
  write(output: Output): void;
  prompt(output: Output): void;
  /** Stops reading, so that the sender waits and nothing is lost. */
  pause(): void;
  resume(): void;
  /** Hangs up, after what has been written. */
  end(): void;
}

// What a line costs to keep apart from its text, so that empty lines count too.
const LINE_OVERHEAD_BYTES = 32;

/** A connection as the portal holds it: the lines that it has typed, and what a server said to keep. */
export class Client {
  state: ConnectionState | undefined;
  /** The player has gone. What they typed before that still runs. */
  hasLeft = false;
  readonly #connectedAt = Date.now();
  readonly #queue: string[] = [];
  #queuedBytes = 0;
  /** The number of the line at the head of the queue. */
  #number = 1;
  #isInFlight = false;

  constructor(
    readonly id: string,
    private readonly portal: string,
    readonly wire: Wire,
    private readonly maxQueuedBytes: number,
  ) {}

  get info(): ConnectionInfo {
    const { id, portal, state, wire } = this;
    const { address, capabilities } = wire;
    return { id, portal, address, capabilities, connectedAt: this.#connectedAt, state };
  }

  get isIdle(): boolean {
    return this.#queue.length === 0;
  }

  enqueue(line: string): void {
    this.#queue.push(line);
    this.#queuedBytes += line.length + LINE_OVERHEAD_BYTES;
    if (this.#queuedBytes > this.maxQueuedBytes) this.wire.pause();
  }

  /** The next line for the server, unless it is still busy with the last. */
  takeNext(): { number: number; text: string } | undefined {
    const text = this.#isInFlight ? undefined : this.#queue[0];
    if (text === undefined) return undefined;
    this.#isInFlight = true;
    return { number: this.#number, text };
  }

  /** Forgets the line in flight, which has run or must not be tried again. False if there is none. */
  finishLine(number = this.#number): boolean {
    if (!this.#isInFlight || number !== this.#number) return false;
    this.#queuedBytes -= (this.#queue.shift()?.length ?? 0) + LINE_OVERHEAD_BYTES;
    this.#number++;
    this.#isInFlight = false;
    if (this.#queuedBytes <= this.maxQueuedBytes) this.wire.resume();
    return true;
  }

  /** The line in flight was never started, so it goes to the next server. */
  takeBackLine(): void {
    this.#isInFlight = false;
  }
}
