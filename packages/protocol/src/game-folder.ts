import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { codeOf } from './setup-error.js';

/** The two processes of a running game. */
export type App = 'portal' | 'server';

/** How to reach a running process. Only the game's own user can read it. */
export interface Address {
  readonly pid: number;
  readonly port: number;
  /** Sent by whoever connects. */
  readonly secret: string;
  /** Sent back, to prove that the port has not passed to another program. */
  readonly answer: string;
}

/** Where a game keeps what it writes, and how its processes find each other. */
export class GameFolder {
  constructor(readonly root: string) {}

  /** A folder under data/, made if it is missing. */
  dataDir(name: 'run' | 'logs' | 'backups' | 'code' | 'keys' | 'bench'): string {
    const dir = path.join(this.root, 'data', name);
    mkdirSync(dir, { recursive: true, mode: 0o700 });
    return dir;
  }

  logFile(app: App): string {
    return path.join(this.dataDir('logs'), `${app}.log`);
  }

  /** The address that `app` left, if that process still exists. */
  address(app: App): Address | null {
    try {
      const address = JSON.parse(readFileSync(this.#runFile(app), 'utf8')) as Address;
      return isAlive(address.pid) ? address : null;
    } catch (error) {
      // A power cut can leave the file empty.
      if (codeOf(error) === 'ENOENT' || error instanceof SyntaxError) return null;
      throw error;
    }
  }

  /** Whether `app` has left an address, even a stale one. */
  hasAddress(app: App): boolean {
    return existsSync(this.#runFile(app));
  }

  publish(app: App, address: Address): void {
    // Renamed into place, so that a reader never sees half of it.
    const draft = path.join(this.dataDir('run'), `${app}.${address.pid}`);
    writeFileSync(draft, JSON.stringify(address), { mode: 0o600 });
    renameSync(draft, this.#runFile(app));
  }

  /** Removes this process's address, unless a successor has already replaced it. */
  withdraw(app: App): void {
    if (this.address(app)?.pid === process.pid) rmSync(this.#runFile(app), { force: true });
  }

  #runFile(app: App): string {
    return path.join(this.root, 'data', 'run', `${app}.json`);
  }
}

/** Whether one of this user's processes has the given id. */
export function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container with no init, a process that has ended can stay listed as a zombie for ever.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
