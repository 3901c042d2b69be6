import { once } from 'node:events';
import net from 'node:net';
import { StringDecoder } from 'node:string_decoder';
import { createInflate, type Inflate } from 'node:zlib';
import {
  DO,
  DONT,
  IAC,
  OPTION,
  subnegotiation,
  WILL,
  WONT,
} from '../../packages/portal/src/telnet/codes.js';
import { TelnetParser } from '../../packages/portal/src/telnet/parser.js';
import { eventually } from './eventually.js';
import { Transcript } from './transcript.js';

const MCCP_START = subnegotiation(OPTION.mccp2);

/** A player on a telnet client, which refuses every option but those it is given. */
export class Telnet extends Transcript {
  /** Every byte so far, uncompressed. `clear` leaves it. */
  bytes = Buffer.of();
  readonly subnegotiations: { option: number; payload: Buffer }[] = [];
  inflate: Inflate | undefined;

  static async connect(port: number, options: number[] = []): Promise<Telnet> {
    const client = new Telnet(net.connect({ host: '127.0.0.1', port, noDelay: true }), options);
    await once(client.socket, 'connect');
    return client;
  }

  constructor(
    readonly socket: net.Socket,
    options: number[] = [],
  ) {
    super();
    const decoder = new StringDecoder('utf8');
    const parser = new TelnetParser({
      text: (bytes) => this.add(decoder.write(bytes)),
      subnegotiate: (option, payload) => this.subnegotiations.push({ option, payload }),
      negotiate(verb, option) {
        const agrees = options.includes(option) && (verb === WILL || verb === DO);
        const [yes, no] = verb === WILL || verb === WONT ? [DO, DONT] : [WILL, WONT];
        socket.write(Buffer.of(IAC, agrees ? yes : no, option));
      },
    });
    const read = (bytes: Buffer) => {
      if (options.length > 0) this.bytes = Buffer.concat([this.bytes, bytes]);
      parser.feed(bytes);
    };
    socket.on('data', (bytes: Buffer) => {
      if (this.inflate) return void this.inflate.write(bytes);
      // Like the clients that find the marker only if it comes whole.
      const start = bytes.indexOf(MCCP_START);
      read(start === -1 ? bytes : bytes.subarray(0, start));
      if (start === -1) return;
      this.inflate = createInflate().on('data', read);
      this.inflate.write(bytes.subarray(start + MCCP_START.length));
    });
    socket.on('error', () => undefined);
    socket.on('close', () => this.end());
  }

  send(...lines: string[]): void {
    this.socket.write(lines.map((line) => `${line}\r\n`).join(''));
  }

  sub(option: number, payload: string | number[]): void {
    this.socket.write(subnegotiation(option, Buffer.from(payload as string)));
  }

  /** Gives the text of each subnegotiation of this option, once there are `count`. */
  subs(option: number, count = 1): Promise<string[]> {
    return eventually(() => {
      const found = this.subnegotiations.filter((each) => each.option === option);
      if (found.length < count) throw new Error(`Only ${found.length} of option ${option} came.`);
      return found.map(({ payload }) => payload.toString());
    });
  }

  /** The data of the latest GMCP message with exactly this name. */
  gmcp(name: string) {
    const last = this.subnegotiations.findLast(
      ({ option, payload }) => option === OPTION.gmcp && payload.toString().startsWith(`${name} `),
    );
    return last && JSON.parse(last.payload.toString().slice(name.length));
  }

  /** Forgets the text so far, types a line, and gives the reply once `wanted` is in it. */
  ask(line: string, wanted: string | RegExp): Promise<string> {
    this.clear();
    this.send(line);
    return this.sees(wanted);
  }

  close(): void {
    this.socket.destroy();
  }
}
