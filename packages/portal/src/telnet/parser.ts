// Telnet (RFC 854) mixes commands into the text: the byte IAC says that what follows is not text.
// This separates the two, a byte at a time, so it makes no difference where packets were split.
import { DONT, IAC, SB, SE, type Verb, WILL } from './codes.js';

export interface TelnetEvents {
  text(bytes: Buffer): void;
  negotiate(verb: Verb, option: number): void;
  subnegotiate?(option: number, payload: Buffer): void;
  /** A subnegotiation has passed the limit. It is skipped to its end. */
  tooLong?(): void;
}

type State = 'text' | 'command' | 'sub' | 'sub-command' | Verb;

export class TelnetParser {
  #state: State = 'text';
  /** The option and payload so far, or null once they have passed the limit. */
  #sub: number[] | null = null;

  constructor(
    private readonly events: TelnetEvents,
    private readonly maxSubBytes = Infinity,
  ) {}

  feed(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; at++) {
      if (this.#state !== 'text') {
        this.#state = this.#next(this.#state, chunk.readUInt8(at));
        continue;
      }
      const command = chunk.indexOf(IAC, at);
      const end = command === -1 ? chunk.length : command;
      if (end > at) this.events.text(end - at === chunk.length ? chunk : chunk.subarray(at, end));
      if (command !== -1) this.#state = 'command';
      at = end;
    }
  }

  #next(state: Exclude<State, 'text'>, byte: number): State {
    switch (state) {
      case 'command':
        if (byte === IAC) this.events.text(Buffer.of(IAC));
        if (byte >= WILL && byte <= DONT) return byte as Verb;
        if (byte !== SB) return 'text';
        this.#sub = [];
        return 'sub';
      case 'sub':
        return byte === IAC ? 'sub-command' : this.#addToSub(byte);
      case 'sub-command':
        if (byte === SE) return this.#endSub();
        // Some clients forget to double an IAC here, as in the size of a window 255 wide.
        if (byte !== IAC) this.#addToSub(IAC);
        return this.#addToSub(byte);
      default:
        this.events.negotiate(state, byte);
        return 'text';
    }
  }

  #addToSub(byte: number): State {
    if (this.#sub && this.#sub.push(byte) - 1 > this.maxSubBytes) {
      this.#sub = null;
      this.events.tooLong?.();
    }
    return 'sub';
  }

  #endSub(): State {
    const bytes = Buffer.from(this.#sub ?? []);
    this.#sub = null;
    if (bytes.length > 0) this.events.subnegotiate?.(bytes.readUInt8(0), bytes.subarray(1));
    return 'text';
  }
}
