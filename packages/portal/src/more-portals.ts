// The portals in `morePortals` are children of the first. It starts them, brings back one that dies,
// and takes them with it when it goes, so to the launcher they are all one.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import {
  type Address,
  ChildApp,
  type ConnectionInfo,
  endProcess,
  type GameFolder,
  type Log,
  messageOf,
  type Orders,
  type PortalStatus,
  request,
  type Requests,
} from '#protocol';

const ENTRY = fileURLToPath(new URL('main.js', import.meta.url));
const ANSWER_MS = 5_000;
const RESTART_MS = 1_000;
const RETRY_MS = 10_000;

export class MorePortals {
  /** By their places in the setting, with null for one that is down. */
  readonly #addresses: (Address | null)[];
  #isStopping = false;

  constructor(
    private readonly folder: GameFolder,
    private readonly order: Orders['listen']['order'],
    private readonly log: Log,
  ) {
    this.#addresses = order.place === undefined ? order.config.morePortals.map(() => null) : [];
  }

  async start(): Promise<void> {
    // One at a time, or two of them might each make an SSH host key.
    for (const place of this.#addresses.keys()) await this.#start(place);
  }

  statuses(): Promise<((PortalStatus & { pid: number }) | null)[]> {
    return Promise.all(
      this.#addresses.map(async (address) => {
        const status = await ask(address, 'status');
        return address && status ? { pid: address.pid, ...status } : null;
      }),
    );
  }

  async connections(): Promise<ConnectionInfo[]> {
    const lists = await Promise.all(this.#addresses.map((address) => ask(address, 'connections')));
    return lists.flatMap((list) => list ?? []);
  }

  /** Lets them know that the server is going on purpose, so that they tell their players the truth. */
  async standDown(): Promise<void> {
    await Promise.all(this.#addresses.map((address) => ask(address, 'standDown')));
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    await Promise.all(
      this.#addresses.map(async (address) => {
        await ask(address, 'stop');
        if (address) await endProcess(address.pid, ANSWER_MS);
      }),
    );
  }

  async #start(place: number): Promise<void> {
    const child = new ChildApp('portal', ENTRY, this.folder);
    const { startSeconds } = this.order.config.limits;
    this.#addresses[place] = await child.order('listen', { ...this.order, place }, startSeconds);
    void child.ended.then((how) => this.#restart(place, how));
  }

  async #restart(place: number, how: string): Promise<void> {
    this.#addresses[place] = null;
    const name = `Portal ${place + 2}`;
    if (!this.#isStopping) this.log.error(`${name} ended (${how}), and is restarting.`);
    for (await sleep(RESTART_MS); !this.#isStopping; await sleep(RETRY_MS)) {
      try {
        return await this.#start(place);
      } catch (error) {
        this.log.error(`${name} could not restart.\n${messageOf(error)}`);
      }
    }
  }
}

/** One that does not answer must not keep the first from answering, or from stopping. */
async function ask<Name extends keyof Requests>(
  address: Address | null,
  name: Name,
): Promise<Requests[Name] | undefined> {
  if (!address) return undefined;
  return request(address, name, { timeoutMs: ANSWER_MS }).catch(() => undefined);
}
