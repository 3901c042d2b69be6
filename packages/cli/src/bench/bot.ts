import { once } from 'node:events';
import net from 'node:net';
import { StringDecoder } from 'node:string_decoder';
import { SetupError } from '#protocol';

const PATIENCE_SECONDS = 30;
const COLOUR = /\p{Cc}\[[\d;]*m/gu;
// One for all of them: the bots share a machine with the game, and must take little from it.
const INCOMING = Buffer.alloc(65_536);

interface Wait {
  readonly wanted: RegExp;
  readonly settle: (failure?: string) => void;
}

/** A telnet player on this machine. It agrees to no option, and reads only while it awaits a reply. */
export class Bot {
  readonly #socket: net.Socket;
  readonly #decoder = new StringDecoder();
  #text = '';
  #wait: Wait | undefined;

  /** Resolves once the game has sent something that matches `greeting`. */
  static async connect(port: number, greeting = /\n/): Promise<Bot> {
    const bot = new Bot(port);
    await once(bot.#socket, 'connect');
    await bot.sees(greeting, 'A new connection');
    return bot;
  }

  private constructor(port: number) {
    const onread = { buffer: INCOMING, callback: (length: number) => this.#read(length) };
    this.#socket = net.connect({ host: '127.0.0.1', port, noDelay: true, onread });
    this.#socket.on('error', () => undefined);
    this.#socket.on('close', () => this.#wait?.settle('was disconnected while waiting'));
  }

  /** Types a line, and resolves when `wanted` has come back. */
  ask(line: string, wanted: RegExp): Promise<string> {
    this.#socket.write(`${line}\r\n`);
    return this.sees(wanted, `"${line}"`);
  }

  /** Gives what comes from now on, once `wanted` is in it. `subject` is for the error if it never is. */
  sees(wanted: RegExp, subject: string): Promise<string> {
    this.#text = '';
    return new Promise((resolve, reject) => {
      const settle = (failure?: string): void => {
        clearTimeout(timer);
        this.#wait = undefined;
        if (!failure) return resolve(this.#text);
        const last = JSON.stringify(this.#text.slice(-300));
        reject(new SetupError(`${subject} ${failure} for ${String(wanted)}, and got: ${last}`));
      };
      const timer = setTimeout(settle, PATIENCE_SECONDS * 1000, `waited ${PATIENCE_SECONDS} s`);
      this.#wait = { wanted, settle };
      if (this.#socket.destroyed) settle('was disconnected while waiting');
    });
  }

  close(): void {
    this.#socket.destroy();
  }

  #read(length: number): true {
    if (this.#wait) {
      this.#text += this.#decoder.write(INCOMING.subarray(0, length)).replace(COLOUR, '');
      if (this.#wait.wanted.test(this.#text)) this.#wait.settle();
    }
    return true;
  }
}
