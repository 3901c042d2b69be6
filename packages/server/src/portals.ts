// The server's end of the link: turns portals' messages into calls on the engine, and back.
import type { Connection } from '#core';
import { type Engine, PAUSED_NOTICE, sessionOf, type Transport } from '#core/host';
import type { ConnectionInfo, Farewell, Link, PortalMessage, ServerMessage } from '#protocol';

export type PortalLink = Link<PortalMessage, ServerMessage>;

interface Client {
  readonly info: ConnectionInfo;
  readonly connection: Connection;
  lastInput: number;
}

// How long connections that were handed over are kept for a portal that has not linked up yet.
const ATTACH_TIMEOUT_MS = 15_000;

export class Portals {
  readonly #links = new Map<string, PortalLink>();
  /** Output for portals that are yet to attach. */
  readonly #backlogs = new Map<string, ServerMessage[]>();
  readonly #clients = new Map<string, Client>();
  #held: (() => void)[] | null = null;

  constructor(private readonly engine: Engine) {}

  /** Opens the connections of the server before this one. */
  takeOver(connections: readonly ConnectionInfo[]): void {
    for (const info of connections) {
      if (!this.#backlogs.has(info.portal)) this.#backlogs.set(info.portal, []);
      this.#open(info);
    }
  }

  /** What the server after this one needs for `takeOver`. */
  handOver(): ConnectionInfo[] {
    return [...this.#clients.values()]
      .filter(({ connection }) => connection.isOpen)
      .map(({ info, connection }) => {
        const { state, client } = sessionOf(connection);
        return { ...info, state, capabilities: client };
      });
  }

  /** Gives up on portals that do not attach soon. */
  expectPortals(): void {
    setTimeout(() => {
      for (const portal of this.#backlogs.keys()) this.#whenFree(() => this.#detach(portal));
    }, ATTACH_TIMEOUT_MS);
  }

  accept(link: PortalLink): void {
    let portal: string | undefined;
    link.onMessage = (message) => {
      if (message.type === 'ping') {
        link.send({ type: 'pong', paused: this.engine.committer.isPaused });
      } else if (message.type === 'attach') {
        portal = message.portal;
        this.#links.set(portal, link);
        this.#whenFree(() => this.#attach(message.portal, message.connections));
      } else this.#whenFree(() => this.#receive(message));
    };
    void link.closed.then(() => {
      const gone = portal;
      if (gone === undefined || this.#links.get(gone) !== link) return;
      this.#links.delete(gone);
      this.#whenFree(() => this.#detach(gone));
    });
  }

  /** Puts all input aside, unstarted, until `release`. */
  hold(): void {
    this.#held ??= [];
  }

  release(): void {
    const held = this.#held ?? [];
    this.#held = null;
    for (const work of held) work();
  }

  /** Ends every link. The portals will send the lines that were put aside to the next server. */
  async leave(reason: Farewell): Promise<void> {
    const links = [...this.#links.values()];
    for (const link of links) link.send({ type: 'bye', reason });
    await Promise.all(links.map((link) => link.end()));
  }

  #whenFree(work: () => void): void {
    if (this.#held) this.#held.push(work);
    else work();
  }

  #attach(portal: string, connections: readonly ConnectionInfo[]): void {
    const backlog = this.#backlogs.get(portal) ?? [];
    this.#backlogs.delete(portal);
    for (const message of backlog) this.#send(portal, message);
    // Sockets may have opened and closed while the portal was between servers.
    this.#detach(portal, new Set(connections.map(({ id }) => id)));
    const closed = new Set(
      backlog.flatMap((message) => (message.type === 'close' ? message.id : [])),
    );
    for (const info of connections) {
      const known = this.#clients.get(info.id);
      if (known) this.engine.connections.describe(known.connection, info.capabilities);
      else if (!closed.has(info.id)) this.#open(info);
    }
  }

  #detach(portal: string, except?: ReadonlySet<string>): void {
    this.#backlogs.delete(portal);
    for (const { info } of [...this.#clients.values()]) {
      if (info.portal === portal && !except?.has(info.id)) this.#drop(info.id);
    }
  }

  #receive(message: Exclude<PortalMessage, { type: 'ping' | 'attach' }>): void {
    if (message.type === 'open') return this.#open(message.connection);
    if (message.type === 'closed') return this.#drop(message.id);
    const { connections } = this.engine;
    const client = this.#clients.get(message.id);
    if (!client) return;
    if (message.type === 'capabilities')
      return connections.describe(client.connection, message.capabilities);
    const { id, number, input } = message;
    if (number <= client.lastInput) return;
    client.lastInput = number;
    const done = (): void => this.#send(client.info.portal, { type: 'done', id, number });
    if (input.type === 'line') connections.type(client.connection, input.text, done);
    else connections.receive(client.connection, input.name, input.data, done);
  }

  #open(info: ConnectionInfo): void {
    if (this.#clients.has(info.id)) return;
    const transport = this.#transportFor(info);
    if (this.engine.committer.isPaused) transport.send(PAUSED_NOTICE);
    const connection = this.engine.connections.open(info, transport);
    this.#clients.set(info.id, { info, connection, lastInput: 0 });
  }

  #drop(id: string): void {
    const client = this.#clients.get(id);
    this.#clients.delete(id);
    if (client) this.engine.connections.drop(client.connection);
  }

  #transportFor({ id, portal }: ConnectionInfo): Transport {
    return {
      send: (message) => {
        const text = typeof message === 'string' ? message : message.runs;
        // The same text for many connections crosses the link once.
        const last = this.#links.get(portal)?.lastUnsent;
        if (last?.type === 'text' && last.text === text) last.to.push(id);
        else this.#send(portal, { type: 'text', to: [id], text });
      },
      prompt: (text) =>
        this.#send(portal, {
          type: 'prompt',
          id,
          text: typeof text === 'string' ? text : text.runs,
        }),
      oob: (name, data) => this.#send(portal, { type: 'oob', id, name, data }),
      hide: () => this.#send(portal, { type: 'hide', id }),
      saveState: (state) => this.#send(portal, { type: 'state', id, state }),
      close: () => {
        this.#clients.delete(id);
        this.#send(portal, { type: 'close', id });
      },
    };
  }

  #send(portal: string, message: ServerMessage): void {
    const backlog = this.#backlogs.get(portal);
    if (backlog) backlog.push(message);
    else this.#links.get(portal)?.send(message);
  }
}
