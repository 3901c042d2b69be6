import type { Duplex } from 'node:stream';
import { constants, createDeflate, type Deflate } from 'node:zlib';

// How long a client has to read its last output once the game has hung up.
const LINGER_MS = 5_000;
// About 48 kB for each client, where zlib's defaults take 256.
const COMPRESSION = { windowBits: 13, memLevel: 5, flush: constants.Z_SYNC_FLUSH };

/** The bytes on their way to one terminal. It never waits: a client that falls too far behind is cut off. */
export class Outlet {
  /** Dropped when empty: a fresh list for each of thousands of idle clients keeps the collector busy. */
  #pending: Buffer[] | undefined;
  #deflate: Deflate | undefined;
  /** The compressed stream is ending, and nothing may overtake it. */
  #isDraining = false;
  #isEnding = false;

  constructor(
    private readonly stream: Duplex,
    private readonly maxUnreadBytes: number,
    /** Drops the connection at once. */
    private readonly cut: () => void,
  ) {
    stream.once('close', () => this.#deflate?.destroy());
  }

  /** All that one frame from the server holds for this client goes out in one write. */
  send(bytes: Buffer): void {
    if (!this.#isEnding && (this.#pending ??= []).push(bytes) === 1) process.nextTick(this.#flush);
  }

  /** All that is sent from now on is one zlib stream. */
  startCompressing(): void {
    this.#flush();
    this.#deflate = createDeflate(COMPRESSION);
    this.#deflate.on('error', this.cut).on('data', (bytes: Buffer) => this.#write(bytes));
  }

  stopCompressing(): void {
    if (!this.#deflate || this.#isDraining) return;
    this.#flush();
    this.#isDraining = true;
    this.#deflate.end().once('end', () => {
      this.#deflate = undefined;
      this.#isDraining = false;
      this.#flush();
    });
  }

  /** Hangs up, after what has been sent. */
  end(): void {
    if (this.#isEnding || this.stream.destroyed) return;
    this.stopCompressing();
    this.#isEnding = true;
    const timer = setTimeout(this.cut, LINGER_MS);
    this.stream.once('close', () => clearTimeout(timer)).resume();
    this.#flush();
  }

  readonly #flush = (): void => {
    if (this.#isDraining) return;
    const pending = this.#pending;
    this.#pending = undefined;
    if (pending?.[0] && this.stream.writable) {
      const bytes = pending.length === 1 ? pending[0] : Buffer.concat(pending);
      if (this.#deflate) this.#deflate.write(bytes);
      else this.#write(bytes);
    }
    if (this.#isEnding && this.stream.writable) this.stream.end();
  };

  #write(bytes: Buffer): void {
    if (this.stream.writableLength > this.maxUnreadBytes) this.cut();
    else if (this.stream.writable) this.stream.write(bytes);
  }
}
