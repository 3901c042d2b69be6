// Keeps the portal linked to a server: follows it across reloads, and brings it back if it dies.
// Where there are several portals, only the first judges a silence or starts a server.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Address,
  ChildApp,
  endProcess,
  type Farewell,
  type GameFolder,
  type Log,
  messageOf,
  NoAnswerError,
  openLink,
  type Orders,
  UnavailableError,
} from '#protocol';
import type { MorePortals } from './more-portals.js';
import type { ServerLink, Switchboard } from './switchboard.js';

const POLL_MS = 50;
const PINGS_A_SECOND = 4;
const BACK_OFF_MS = [0, 500, 1_000, 2_000, 5_000, 10_000, 30_000];
// A server that lasts this long has not simply crashed again.
const STABLE_MS = 30_000;
const STOPPED = 'The game has stopped.';

export class Supervisor {
  /** `paused` is a server that cannot reach its database. */
  state: 'down' | 'up' | 'paused' = 'down';
  /** Whether a missing server is missing by accident. */
  #isWanted = false;
  #failures = 0;
  #restartAt = 0;
  #starting: ChildApp | null = null;
  /** For the players, once the next server is linked. */
  #news: string | null = null;

  constructor(
    private readonly folder: GameFolder,
    private readonly order: Orders['listen']['order'],
    private readonly switchboard: Switchboard,
    private readonly morePortals: MorePortals,
    private readonly log: Log,
  ) {}

  get #isInCharge(): boolean {
    return this.order.place === undefined;
  }

  get #silenceSeconds(): number {
    return this.order.config.limits.serverSilenceSeconds;
  }

  /** Runs for the life of the process. */
  async run(): Promise<never> {
    for (let lastProblem = ''; ;) {
      try {
        if (!(await this.#step())) await sleep(POLL_MS);
      } catch (error) {
        if (messageOf(error) !== lastProblem) this.log.error((lastProblem = messageOf(error)));
        await sleep(POLL_MS);
      }
    }
  }

  /** Leaves the server down when it next goes, and gives up any restart that is under way. */
  async standDown(): Promise<void> {
    this.#isWanted = false;
    // Between the two servers of a reload, there is nobody else to say it.
    if (this.state !== 'down' && !this.switchboard.isLinked) this.#goDown(false, STOPPED);
    await this.#starting?.kill();
  }

  /** Gives false if there was nothing to do. */
  async #step(): Promise<boolean> {
    const address = this.folder.address('server');
    const link = address && (await this.#connect(address));
    if (address && link) await this.#follow(link, address.pid);
    else if (this.#isInCharge && this.#isWanted && performance.now() >= this.#restartAt)
      await this.#restart();
    else return false;
    return true;
  }

  async #connect(address: Address): Promise<ServerLink | null> {
    try {
      return await openLink(address, 'portal', this.#silenceSeconds * 1000);
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      if (!this.#isInCharge) return null;
      this.#isWanted = true;
      await this.#bury(address.pid, 'stopped answering');
      return null;
    }
  }

  /** Serves through one link until it ends. */
  async #follow(link: ServerLink, pid: number): Promise<void> {
    const since = performance.now();
    const limit = this.#isInCharge ? this.#silenceSeconds * PINGS_A_SECOND : Infinity;
    // Pings are counted, not timed, so that a machine waking from sleep does not look like a hang.
    const heard: { unanswered: number; farewell?: Farewell } = { unanswered: 0 };
    const pinger = setInterval(() => {
      if (++heard.unanswered > limit) link.destroy();
      else link.send({ type: 'ping' });
    }, 1000 / PINGS_A_SECOND);
    link.onMessage = (message) => {
      heard.unanswered = 0;
      if (message.type === 'pong') this.state = message.paused ? 'paused' : 'up';
      else if (message.type === 'bye') heard.farewell = message.reason;
      else this.switchboard.receive(message);
    };
    this.#isWanted = true;
    this.state = 'up';
    if (this.#news) this.switchboard.announce(this.#news);
    this.#news = null;
    this.switchboard.attach(link);

    await link.closed;
    clearInterval(pinger);
    if (performance.now() - since > STABLE_MS) this.#failures = 0;
    if (heard.farewell === 'reload') return this.switchboard.detach(false, null);
    if (!heard.farewell)
      return this.#bury(pid, heard.unanswered > limit ? 'stopped answering' : 'crashed');
    this.#isWanted = false;
    this.#goDown(heard.farewell === 'abandon', STOPPED);
  }

  async #bury(pid: number, what: string): Promise<void> {
    if (this.#isInCharge) this.log.error({ serverPid: pid }, `The server ${what}.`);
    this.#goDown(
      true,
      this.#isWanted ? `The game ${what}, and is restarting. You are still connected.` : STOPPED,
    );
    await endProcess(pid, 0);
    this.#backOff();
  }

  #goDown(wereLinesStarted: boolean, excuse: string): void {
    this.state = 'down';
    this.switchboard.detach(wereLinesStarted, excuse);
    this.#news = 'The game is back.';
  }

  async #restart(): Promise<void> {
    for (const kept of [false, true]) {
      if (!this.#isWanted) return;
      try {
        await this.#start(kept);
        if (!kept) return;
        this.log.warn('The server is running on the kept copy of the last code that worked.');
        this.#news =
          'The game is back, on the last code that worked: the files on disk do not load.';
        return;
      } catch (error) {
        const what = kept ? 'restart on the kept copy' : 'restart';
        if (this.#isWanted) this.log.error(`The server could not ${what}.\n${messageOf(error)}`);
        // Older code is no cure for that, and would stay in use once the database was back.
        if (error instanceof UnavailableError) break;
      }
    }
    this.#backOff();
  }

  async #start(kept: boolean): Promise<void> {
    const { config, serverEntry, watch } = this.order;
    const { startSeconds } = config.limits;
    const server = (this.#starting = new ChildApp('server', serverEntry, this.folder));
    try {
      await server.order('load', { kept }, startSeconds);
      // Everyone's, or the server would take the others for gone, and delete their guests.
      const connections = [
        ...(await this.morePortals.connections()),
        ...this.switchboard.connections,
      ];
      await server.order('serve', { reason: 'crash', connections, watch }, startSeconds);
      server.release();
    } finally {
      this.#starting = null;
    }
  }

  #backOff(): void {
    const delay = BACK_OFF_MS[Math.min(this.#failures++, BACK_OFF_MS.length - 1)] ?? 0;
    this.#restartAt = performance.now() + delay;
  }
}
