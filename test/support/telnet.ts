import { once } from 'node:events';
import net from 'node:net';
import { StringDecoder } from 'node:string_decoder';
import { DO, DONT, IAC, WILL, WONT } from '../../packages/portal/src/telnet/codes.js';
import { TelnetParser } from '../../packages/portal/src/telnet/parser.js';
import { Transcript } from './transcript.js';

/** A player on a plain telnet client, which refuses every option. */
export class Telnet extends Transcript {
  static async connect(port: number): Promise<Telnet> {
    const client = new Telnet(net.connect({ host: '127.0.0.1', port, noDelay: true }));
    await once(client.socket, 'connect');
    return client;
  }

  private constructor(readonly socket: net.Socket) {
    super();
    const decoder = new StringDecoder('utf8');
    const parser = new TelnetParser({
      text: (bytes) => this.add(decoder.write(bytes)),
      negotiate(verb, option) {
        if (verb === WILL || verb === DO)
          socket.write(Buffer.of(IAC, verb === WILL ? DONT : WONT, option));
      },
    });
    socket.on('data', (bytes: Buffer) => parser.feed(bytes));
    socket.on('error', () => undefined);
    socket.on('close', () => this.end());
  }

  send(...lines: string[]): void {
    this.socket.write(lines.map((line) => `${line}\r\n`).join(''));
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
