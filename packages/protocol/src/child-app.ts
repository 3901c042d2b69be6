// Starting a portal or a server. The parent gives orders, one at a time, and the child reports on
// each. The child is detached, so it carries on when the parent lets go of it.
import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import type { Config } from './config.js';
import type { Address, App, GameFolder } from './game-folder.js';
import type { ConnectionInfo } from './messages.js';
import { SetupError, UnavailableError } from './setup-error.js';

/** Why a server is starting. */
export type StartReason = 'cold' | 'reload' | 'crash';

/** Each order, with the report that answers it. */
export interface Orders {
  /** To a portal: open the ports. One that is in `config.morePortals` is given its `place` there. */
  listen: {
    order: { config: Config; serverEntry: string; watch: boolean; place?: number };
    report: Address;
  };
  /** To a server: import the game's code, from the kept copy if `kept`. The world is not touched. */
  load: { order: { kept: boolean }; report: { databaseUrl: string } };
  /** To a server: take over the world and these connections. */
  serve: {
    order: { reason: StartReason; connections: ConnectionInfo[]; watch: boolean };
    report: { ownerPassword?: string };
  };
}

type Report = { value: unknown } | { failure: string; isUnavailable?: boolean };

interface OrderOptions {
  /** Gives the order up. A child that is stuck in a loop would never notice its parent leave. */
  signal?: AbortSignal;
  /** The setting to raise if the time runs out. */
  setting?: string;
}

export class ChildApp {
  /** Gives how it ended, such as `SIGKILL`. */
  readonly ended: Promise<string>;
  readonly #child: ChildProcess;

  constructor(
    private readonly app: App,
    entry: string,
    folder: GameFolder,
  ) {
    // Whatever bypasses the logger, such as Node's last words on running out of memory, is kept too.
    const log = openSync(folder.logFile(app), 'a', 0o600);
    this.#child = spawn(process.execPath, [entry], {
      cwd: folder.root,
      detached: true,
      windowsHide: true,
      stdio: ['ignore', log, log, 'ipc'],
    });
    closeSync(log);
    this.ended = new Promise((resolve) => {
      this.#child.on('error', (error) => resolve(error.message));
      this.#child.on('close', (code, signal) => resolve(signal ?? `exit code ${String(code)}`));
    });
  }

  /** Gives an order and waits for its report. On failure the child is gone by the time this throws. */
  async order<Name extends keyof Orders>(
    name: Name,
    order: Orders[Name]['order'],
    timeoutSeconds: number,
    { signal, setting = 'limits.startSeconds' }: OrderOptions = {},
  ): Promise<Orders[Name]['report']> {
    let timer: NodeJS.Timeout | undefined;
    let giveUp = (): void => undefined;
    const report = await new Promise<Report>((resolve) => {
      const fail = (what: string): void => resolve({ failure: `The ${this.app} ${what}` });
      timer = setTimeout(
        () => fail(`did not start within ${timeoutSeconds} s (${setting}).`),
        timeoutSeconds * 1000,
      );
      void this.ended.then((how) => fail(`ended while starting (${how}). See "mudlark logs".`));
      giveUp = (): void => fail('was stopped while it was starting.');
      if (signal?.aborted) return giveUp();
      signal?.addEventListener('abort', giveUp);
      this.#child.once('message', (message) => resolve(message as Report));
      this.#child.send({ name, order });
    });
    clearTimeout(timer);
    // A server gives the same signal to every reload that it tries.
    signal?.removeEventListener('abort', giveUp);
    if ('value' in report) return report.value as Orders[Name]['report'];
    await this.kill();
    throw new (report.isUnavailable ? UnavailableError : SetupError)(report.failure);
  }

  async kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    await this.ended;
  }

  /** Leaves the child to run by itself. */
  release(): void {
    if (this.#child.connected) this.#child.disconnect();
    this.#child.unref();
  }
}

/**
 * In the child: waits for the named order, carries it out, and reports. Exits if the order fails, or
 * if the parent goes away without giving it.
 */
export async function obey<Name extends keyof Orders>(
  name: Name,
  carryOut: (order: Orders[Name]['order']) => Promise<Orders[Name]['report']>,
  describe: (error: unknown) => string,
): Promise<void> {
  const abandon = (): never => process.exit(1);
  if (!process.connected) abandon();
  process.once('disconnect', abandon);
  const given = await new Promise<{ name: string; order: Orders[Name]['order'] }>((resolve) =>
    process.once('message', resolve),
  );
  process.off('disconnect', abandon);
  try {
    if (given.name !== name) throw new Error(`Expected the order "${name}", not "${given.name}".`);
    const value = await carryOut(given.order);
    // The callback swallows the error of reporting to a parent that has gone.
    process.send?.({ value }, () => undefined);
  } catch (error) {
    const report = { failure: describe(error), isUnavailable: error instanceof UnavailableError };
    await new Promise((resolve) => process.send?.(report, resolve));
    abandon();
  }
}
