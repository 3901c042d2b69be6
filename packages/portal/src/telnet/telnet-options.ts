// What each telnet option does once it is agreed. Nothing waits for any of this: a client that says
// nothing plays on the defaults, and one that answers late is served better from then on.
import { type Capabilities, type Config, DEFAULT_CAPABILITIES, type Input } from '#protocol';
import type { Outlet } from '../terminal/outlet.js';
import { MXP_LOCKED } from '../terminal/render.js';
import { resized } from '../wire.js';
import { DO, DONT, EOR, GA, IAC, OPTION, subnegotiation, type Verb, WILL, WONT } from './codes.js';
import { Echo } from './echo.js';
import { offerCharsets, readCharset } from './encodings.js';
import { nameInHello, readGmcp, writeGmcp } from './gmcp.js';
import { type GameStatus, writeMssp } from './mssp.js';
import { Side } from './negotiation.js';
import { ASK_TERMINAL_TYPE, TerminalTypes } from './terminal-types.js';

const { echo, suppressGoAhead, terminalType, endOfRecord, windowSize, charset } = OPTION;
const { mssp, mccp2, mxp, gmcp } = OPTION;
// Suppress-go-ahead is agreed to but never offered: the offer takes a plain telnet out of line mode.
const OFFERED: readonly number[] = [endOfRecord, charset, mssp, mccp2, mxp, gmcp];
const ASKED_FOR: readonly number[] = [windowSize, terminalType];

export interface OptionEvents {
  status(): GameStatus;
  capabilitiesChanged(): void;
  /** An out-of-band message, or what was wrong with one. */
  received(message: Input | string): void;
}

export class TelnetOptions {
  capabilities: Capabilities;
  /** The encoding that was agreed by CHARSET, if any. */
  charset: string | undefined;
  readonly terminal = new TerminalTypes();
  readonly echo: Echo;
  readonly #ours: Side;
  readonly #theirs: Side;
  /** These cost something to start, so a client gets each only once. */
  readonly #spent = new Set<number>();

  constructor(
    private readonly outlet: Outlet,
    private readonly config: Config,
    secure: boolean,
    private readonly events: OptionEvents,
  ) {
    this.capabilities = { ...DEFAULT_CAPABILITIES, secure };
    const send = (verb: Verb, option: number): void => outlet.send(Buffer.of(IAC, verb, option));
    this.echo = new Echo((bytes) => outlet.send(bytes));
    this.#ours = new Side({
      verbs: [WILL, WONT],
      send,
      accepts: (option) =>
        option === suppressGoAhead || (OFFERED.includes(option) && !this.#spent.has(option)),
      changed: (option, isOn) => this.#oursChanged(option, isOn),
    });
    this.#theirs = new Side({
      verbs: [DO, DONT],
      send,
      accepts: (option) => [...ASKED_FOR, suppressGoAhead, charset].includes(option),
      changed: (option, isOn) => {
        if (option === terminalType && isOn) this.#sub(terminalType, ASK_TERMINAL_TYPE);
      },
    });
    for (const option of ASKED_FOR) this.#theirs.ask(option);
    for (const option of OFFERED) this.#ours.ask(option);
  }

  /** What tells this client that the text before it is a prompt, and no line end will come. */
  get promptEnding(): Buffer {
    if (this.#ours.has(endOfRecord)) return Buffer.of(IAC, EOR);
    return this.#ours.has(suppressGoAhead) ? Buffer.of() : Buffer.of(IAC, GA);
  }

  /** The width to wrap text to, for a client that has a size but will not wrap at words itself. */
  get wrapWidth(): number | undefined {
    return this.#theirs.has(windowSize) && this.terminal.isBare
      ? this.capabilities.width
      : undefined;
  }

  negotiate(verb: Verb, option: number): void {
    const side = verb === DO || verb === DONT ? this.#ours : this.#theirs;
    if (side === this.#ours && option === echo) this.echo.heard(verb);
    else side.heard(option, verb === DO || verb === WILL);
  }

  subnegotiate(option: number, payload: Buffer): void {
    if (option === windowSize && payload.length === 4) {
      this.#learn(resized(this.capabilities, payload.readUInt16BE(0), payload.readUInt16BE(2)));
    } else if (option === terminalType) {
      const { learned, askAgain } = this.terminal.read(payload);
      this.#learn({ ...learned, client: this.capabilities.client || (learned.client ?? '') });
      if (askAgain) this.#sub(terminalType, ASK_TERMINAL_TYPE);
    } else if (option === charset) {
      const { chosen, reply } = readCharset(payload);
      if (reply) this.#sub(charset, reply);
      this.charset = chosen ?? this.charset;
    } else if (option === gmcp && this.#ours.has(gmcp)) this.#receive(readGmcp(payload));
  }

  #receive(message: Input | string): void {
    if (typeof message !== 'string' && message.type === 'oob') {
      const name = message.name.toLowerCase();
      if (name === 'core.ping') return this.#sub(gmcp, writeGmcp('Core.Ping', null));
      if (name === 'core.hello') this.#learn({ client: nameInHello(message.data) });
    }
    this.events.received(message);
  }

  #oursChanged(option: number, isOn: boolean): void {
    if (option === mssp || option === mccp2) this.#spent.add(option);
    if (option === gmcp) this.#learn({ oob: isOn });
    if (option === mxp) this.#learn({ links: isOn });
    if (option === mccp2 && !isOn) this.outlet.stopCompressing();
    if (!isOn) return;

    if (option === charset) this.#sub(charset, offerCharsets(this.config.telnet.legacyEncoding));
    else if (option === mssp) this.#sub(mssp, writeMssp(this.config, this.events.status()));
    else if (option === mxp) {
      this.#sub(mxp);
      this.outlet.send(Buffer.from(MXP_LOCKED));
    } else if (option === mccp2) {
      this.#sub(mccp2);
      this.outlet.startCompressing();
    }
  }

  #learn(facts: Partial<Capabilities>): void {
    this.capabilities = { ...this.capabilities, ...facts };
    this.events.capabilitiesChanged();
  }

  #sub(option: number, payload?: Buffer): void {
    this.outlet.send(subnegotiation(option, payload));
  }
}
