// The portal process. It holds the players' sockets and loads no game code, so nothing that a game
// does, and no reload, can disconnect anyone.
import type net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Address,
  answerRequest,
  type GameFolder,
  listenForLinks,
  type Log,
  openLog,
  type Orders,
  type Requests,
  stopApp,
} from '#protocol';
import { listen } from './listen.js';
import { type Listener, listenersFor } from './listeners.js';
import { MorePortals } from './more-portals.js';
import { Supervisor } from './supervisor.js';
import { Switchboard } from './switchboard.js';

// Time for the last words to leave the sockets.
const FAREWELL_MS = 50;

export class Portal {
  readonly log: Log;
  readonly #switchboard: Switchboard;
  readonly #supervisor: Supervisor;
  readonly #morePortals: MorePortals;
  readonly #listeners: net.Server[] = [];
  readonly #ports: Record<string, number> = {};

  constructor(
    private readonly folder: GameFolder,
    private readonly order: Orders['listen']['order'],
  ) {
    this.log = openLog(folder, 'portal', order.config.logs);
    this.#switchboard = new Switchboard(order.config.limits);
    this.#morePortals = new MorePortals(folder, order, this.log);
    this.#supervisor = new Supervisor(
      folder,
      order,
      this.#switchboard,
      this.#morePortals,
      this.log,
    );
  }

  /** Opens the ports, and gives the address at which this portal takes requests. */
  async start(): Promise<Address> {
    const { folder, log } = this;
    const { config, place } = this.order;
    const [switchboard, supervisor, ports] = [this.#switchboard, this.#supervisor, this.#ports];
    const morePortals = this.#morePortals;
    const context = { config, folder, log, supervisor, switchboard, morePortals, ports };
    for (const listener of await listenersFor(context, place)) await this.#open(listener);
    await morePortals.start();

    const address = await listenForLinks((link) =>
      answerRequest(link, {
        status: () => this.#status(),
        connections: () => switchboard.connections,
        standDown: () => this.#standDown().then(() => null),
        stopGame: (replied) => {
          void replied.then(() => this.stopGame());
          return null;
        },
        stop: (replied) => this.stop(replied).then(() => null),
      }),
    );
    if (place === undefined) folder.publish('portal', address);
    log.info(ports, 'The portal has started.');
    void supervisor.run();
    return address;
  }

  /** Stops the server too, as a signal asks. */
  async stopGame(): Promise<void> {
    await this.#standDown();
    await stopApp(this.folder, 'server').finally(() => this.stop());
  }

  /** Hangs up on everyone and exits. `lastWords` is waited for in between. */
  async stop(lastWords?: Promise<void>): Promise<void> {
    await Promise.all([this.#supervisor.standDown(), this.#morePortals.stop()]);
    for (const listener of this.#listeners) listener.close();
    this.#switchboard.closeAll('Goodbye for now.');
    this.folder.withdraw('portal');
    this.log.info('The portal has stopped.');
    void Promise.all([lastWords, sleep(FAREWELL_MS)]).then(() => process.exit(0));
  }

  async #standDown(): Promise<void> {
    await Promise.all([this.#supervisor.standDown(), this.#morePortals.standDown()]);
  }

  async #status(): Promise<Requests['status']> {
    const morePortals = await this.#morePortals.statuses();
    return {
      host: this.order.config.host,
      ports: this.#ports,
      connections: this.#switchboard.size,
      serving: this.#supervisor.state !== 'down',
      ...(morePortals.length > 0 && { morePortals }),
    };
  }

  async #open({ name, server, host, port, setting }: Listener): Promise<void> {
    this.#ports[name] = await listen(server, host, port, setting);
    // Such as running out of file descriptors, which must not cost those already connected.
    server.on('error', (err) =>
      this.log.error({ err }, `A ${name} connection could not be accepted.`),
    );
    this.#listeners.push(server);
  }
}
