// Telnet (RFC 854) mixes commands into the text: the byte IAC says that what follows is not text.
// This separates the two, a byte at a time, so it makes no difference where packets were split.

export const [SE, GA, SB, WILL, WONT, DO, DONT, IAC] = [
  240, 249, 250, 251, 252, 253, 254, 255,
] as const;

export type Verb = typeof WILL | typeof WONT | typeof DO | typeof DONT;

export interface TelnetEvents {
  text(bytes: Buffer): void;
  negotiate(verb: Verb, option: number): void;
}

type State = 'text' | 'command' | 'sub' | 'sub-command' | Verb;

export class TelnetParser {
  #state: State = 'text';

  constructor(private readonly events: TelnetEvents) {}

  feed(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; at++) {
      if (this.#state !== 'text') {
        this.#state = this.#next(this.#state, chunk.readUInt8(at));
        continue;
      }
      const command = chunk.indexOf(IAC, at);
      const end = command === -1 ? chunk.length : command;
      if (end > at) this.events.text(chunk.subarray(at, end));
      if (command !== -1) this.#state = 'command';
      at = end;
    }
  }

  #next(state: Exclude<State, 'text'>, byte: number): State {
    switch (state) {
      case 'command':
        if (byte === IAC) this.events.text(Buffer.of(IAC));
        if (byte >= WILL && byte <= DONT) return byte as Verb;
        return byte === SB ? 'sub' : 'text';
      case 'sub':
        return byte === IAC ? 'sub-command' : 'sub';
      case 'sub-command':
        return byte === SE ? 'text' : 'sub';
      default:
        this.events.negotiate(state, byte);
        return 'text';
    }
  }
}
