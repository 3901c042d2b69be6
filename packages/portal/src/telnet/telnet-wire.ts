import type { Socket } from 'node:net';
import { type Config, DEFAULT_CAPABILITIES } from '#protocol';
import { renderAnsi } from '#text';
import type { Wire } from '../client.js';
import type { Output } from '../output.js';
import { notice, type Switchboard } from '../switchboard.js';
import { decodeLine, encodeText } from './encodings.js';
import { LineReader } from './line-reader.js';
import { DO, DONT, GA, IAC, TelnetParser, type Verb, WILL, WONT } from './parser.js';

const KEEP_ALIVE_MS = 60_000;
// How long a client has to read its last output once the game has hung up.
const LINGER_MS = 5_000;

/** A telnet client: text in, ANSI colour out. */
export class TelnetWire implements Wire {
  readonly address: string;
  readonly capabilities = DEFAULT_CAPABILITIES;
  display: Wire['display'] = {};
  #pending: Buffer[] = [];
  #isAtPrompt = false;

  constructor(
    private readonly socket: Socket,
    private readonly limits: Config['limits'],
    switchboard: Switchboard,
  ) {
    this.address = socket.remoteAddress?.replace(/^::ffff:/, '') ?? '';
    socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
    const line = switchboard.add(this);
    const reader = new LineReader(limits.lineBytes, {
      line: (bytes) => {
        this.#isAtPrompt = false;
        line.typed(decodeLine(bytes, this.display.encoding));
      },
      tooLong: () =>
        this.write(notice(`That line was over ${limits.lineBytes} bytes, and was ignored.`)),
    });
    const parser = new TelnetParser({
      text: (bytes) => reader.feed(bytes),
      negotiate: (verb, option) => this.#refuse(verb, option),
    });
    socket.on('data', (chunk: Buffer) => parser.feed(chunk));
    for (const event of ['end', 'close', 'error']) socket.on(event, () => line.left());
  }

  write(output: Output): void {
    // What comes unasked must not run on from the prompt.
    if (this.#isAtPrompt) this.#send(Buffer.from('\r\n'));
    this.#isAtPrompt = false;
    this.#send(this.#render(output, '\n'));
  }

  prompt(output: Output): void {
    if (this.#isAtPrompt) this.#send(Buffer.from('\r\n'));
    this.#isAtPrompt = true;
    this.#send(Buffer.concat([this.#render(output, ''), Buffer.of(IAC, GA)]));
  }

  pause(): void {
    this.socket.pause();
  }

  resume(): void {
    this.socket.resume();
  }

  end(): void {
    this.#flush();
    if (this.socket.destroyed) return;
    const timer = setTimeout(() => this.socket.destroy(), LINGER_MS);
    this.socket.once('close', () => clearTimeout(timer));
    this.socket.end().resume();
  }

  #render(output: Output, ending: string): Buffer {
    const { color = this.capabilities.color, encoding } = this.display;
    return output.as(`${color} ${encoding ?? ''} ${ending}`, (text) =>
      encodeText((renderAnsi(text, color) + ending).replaceAll('\n', '\r\n'), encoding),
    );
  }

  /** Only requests are answered, never refusals, so two ends cannot argue for ever. */
  #refuse(verb: Verb, option: number): void {
    if (verb === WILL || verb === DO)
      this.#send(Buffer.of(IAC, verb === WILL ? DONT : WONT, option));
  }

  /** All that one frame from the server holds for this client goes out in one write. */
  #send(bytes: Buffer): void {
    if (this.#pending.push(bytes) === 1) process.nextTick(() => this.#flush());
  }

  #flush(): void {
    const pending = this.#pending;
    this.#pending = [];
    if (pending.length === 0 || !this.socket.writable) return;
    if (this.socket.writableLength > this.limits.unreadBytes) this.socket.destroy();
    else this.socket.write(Buffer.concat(pending));
  }
}
