import type { Socket } from 'node:net';

const HEADER_BYTES = 4;
const MAX_FRAME_BYTES = 256 * 1024 * 1024;
// Until the other end has shown its secret, it has room for a greeting and no more.
const MAX_GREETING_BYTES = 1024;
const CLOSING_MS = 3_000;

/**
 * Typed messages between two processes. All that is sent in one pass of the event loop travels as
 * one frame: a length, then a JSON array.
 */
export class Link<In, Out> {
  onMessage: (message: In) => void = () => undefined;
  readonly closed: Promise<void>;

  #outgoing: Out[] = [];
  #chunks: Buffer[] = [];
  #received = 0;
  #needed = HEADER_BYTES;
  #frameLimit = MAX_GREETING_BYTES;

  constructor(private readonly socket: Socket) {
    socket.setNoDelay(true);
    socket.on('data', (chunk: Buffer) => this.#receive(chunk));
    // An error is always followed by 'close', which is all that either end acts on.
    socket.on('error', () => undefined);
    this.closed = new Promise((resolve) => socket.once('close', () => resolve()));
  }

  /** The same link once the greeting is over, carrying other messages. */
  trusted<NewIn, NewOut>(): Link<NewIn, NewOut> {
    this.#frameLimit = MAX_FRAME_BYTES;
    return this as unknown as Link<NewIn, NewOut>;
  }

  /** The newest message that has not left yet. A sender may still add to it. */
  get lastUnsent(): Out | undefined {
    return this.#outgoing.at(-1);
  }

  send(message: Out): void {
    if (this.#outgoing.push(message) === 1) setImmediate(() => this.flush());
  }

  flush(): void {
    const messages = this.#outgoing;
    this.#outgoing = [];
    if (messages.length === 0 || !this.socket.writable) return;
    const json = JSON.stringify(messages);
    const frame = Buffer.allocUnsafe(HEADER_BYTES + Buffer.byteLength(json));
    frame.writeUInt32BE(frame.write(json, HEADER_BYTES));
    this.socket.write(frame);
  }

  /**
   * Closes the link, and resolves once the other end has read everything. To exit any sooner would
   * reset the connection, and a peer that was still writing would lose the last messages.
   */
  async end(): Promise<void> {
    this.flush();
    this.socket.end();
    const timer = setTimeout(() => this.destroy(), CLOSING_MS);
    await this.closed;
    clearTimeout(timer);
  }

  destroy(): void {
    this.socket.destroy();
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#received += chunk.length;
    if (this.#received < this.#needed) return;

    let bytes = this.#chunks.length === 1 ? chunk : Buffer.concat(this.#chunks);
    while (!this.socket.destroyed) {
      const size = bytes.length < HEADER_BYTES ? 0 : bytes.readUInt32BE();
      if (size > this.#frameLimit) return this.destroy();
      this.#needed = HEADER_BYTES + size;
      if (bytes.length < this.#needed) break;
      const messages = parseFrame(bytes.toString('utf8', HEADER_BYTES, this.#needed));
      if (!messages) return this.destroy();
      bytes = bytes.subarray(this.#needed);
      for (const message of messages) this.onMessage(message as In);
    }
    this.#chunks = bytes.length > 0 ? [bytes] : [];
    this.#received = bytes.length;
  }
}

function parseFrame(json: string): unknown[] | null {
  try {
    const messages: unknown = JSON.parse(json);
    return Array.isArray(messages) ? messages : null;
  } catch {
    return null;
  }
}
