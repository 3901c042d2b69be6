// Connects players' sockets, which last, to a server, which comes and goes.
import { randomBytes } from 'node:crypto';
import type { Config, ConnectionInfo, Link, PortalMessage, ServerMessage } from '#protocol';
import { Client, type Wire } from './client.js';
import { Output } from './output.js';

export type ServerLink = Link<ServerMessage, PortalMessage>;

/** What a protocol tells the switchboard about one of its sockets. */
export interface Line {
  typed(text: string): void;
  left(): void;
}

export class Switchboard {
  readonly #id = randomBytes(4).toString('base64url');
  readonly #clients = new Map<string, Client>();
  #count = 0;
  #link: ServerLink | null = null;
  /** What newcomers are told while there is no server. */
  #excuse: string | null = 'The game is not running yet. Stay connected, and it will greet you.';

  constructor(private readonly limits: Config['limits']) {}

  get size(): number {
    return this.#clients.size;
  }

  get connections(): ConnectionInfo[] {
    return [...this.#clients.values()].map((client) => client.info);
  }

  add(wire: Wire): Line {
    const id = `${this.#id}${++this.#count}`;
    const client = new Client(id, this.#id, wire, this.limits.queuedBytes);
    this.#clients.set(id, client);
    if (this.#link) this.#link.send({ type: 'open', connection: client.info });
    else if (this.#excuse) wire.write(notice(this.#excuse));
    return {
      typed: (text) => {
        if (client.hasLeft || !this.#clients.has(id)) return;
        client.enqueue(text);
        this.#advance(client);
      },
      left: () => {
        client.hasLeft = true;
        if (this.#clients.has(id)) this.#advance(client);
      },
    };
  }

  attach(link: ServerLink): void {
    this.#link = link;
    this.#excuse = null;
    link.send({ type: 'attach', portal: this.#id, connections: this.connections });
    for (const client of this.#clients.values()) this.#advance(client);
  }

  /** The server has gone. If `wereLinesStarted`, those in flight may have run, and never run again. */
  detach(wereLinesStarted: boolean, excuse: string | null): void {
    this.#link = null;
    this.#excuse = excuse;
    if (excuse) this.announce(excuse);
    for (const client of this.#clients.values()) {
      if (!wereLinesStarted) client.takeBackLine();
      else if (client.finishLine()) {
        client.wire.write(
          notice('Your last command may not have happened, and will not be run again.'),
        );
      }
    }
  }

  receive(message: Exclude<ServerMessage, { type: 'pong' | 'bye' }>): void {
    if (message.type === 'text') {
      const output = new Output(message.text);
      for (const id of message.to) this.#clients.get(id)?.wire.write(output);
      return;
    }
    const client = this.#clients.get(message.id);
    if (!client) return;
    if (message.type === 'state') {
      client.state = message.state;
      client.wire.display = message.state.display;
    } else if (message.type === 'prompt') client.wire.prompt(new Output(message.text));
    else if (message.type === 'close') this.#remove(client);
    else if (client.finishLine(message.number)) this.#advance(client);
  }

  /** Tells everyone something, in the portal's own voice. */
  announce(text: string): void {
    const output = notice(text);
    for (const client of this.#clients.values()) client.wire.write(output);
  }

  closeAll(farewell: string): void {
    this.announce(farewell);
    for (const client of this.#clients.values()) this.#remove(client);
  }

  #advance(client: Client): void {
    const { id } = client;
    if (client.hasLeft && client.isIdle) {
      this.#remove(client);
      this.#link?.send({ type: 'closed', id });
    } else if (this.#link) {
      const line = client.takeNext();
      if (line) this.#link.send({ type: 'line', id, ...line });
    }
  }

  #remove(client: Client): void {
    this.#clients.delete(client.id);
    client.wire.end();
  }
}

export function notice(text: string): Output {
  return new Output([{ text, fg: 11 }]);
}
