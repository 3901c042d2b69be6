import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { eventually } from './eventually.js';
import { scratchDir, takePort } from './scratch.js';
import { POSTGRES_BIN } from './tools.js';

// PostgreSQL will not run as root.
const NOBODY = 65534;
const USER = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
// The server stops when its input closes, so it cannot outlive the tests, however they end.
const UNTIL_INPUT_CLOSES = '"$@" & read -r _; kill -INT $!; wait';

/** A real PostgreSQL of the tests' own, on a free loopback port. */
export class Postgres {
  #shell: ChildProcess | null = null;
  #databases = 0;

  static async create(): Promise<Postgres> {
    const dir = scratchDir();
    if (USER) chownSync(dir, NOBODY, NOBODY);
    const args = ['-D', dir, '-U', 'mudlark', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N'];
    await promisify(execFile)(path.join(POSTGRES_BIN, 'initdb'), args, { cwd: dir, ...USER });
    const { port, release } = await takePort();
    await release();
    const postgres = new Postgres(dir, port);
    await postgres.start();
    return postgres;
  }

  private constructor(
    private readonly dir: string,
    private readonly port: number,
  ) {}

  /** Gives the URL of a new, empty database. */
  async newDatabase(): Promise<string> {
    const name = `world${++this.#databases}`;
    await this.query(`CREATE DATABASE ${name}`);
    return this.#url(name);
  }

  async query(sql: string): Promise<void> {
    const client = new pg.Client(this.#url('postgres'));
    await client.connect();
    await client.query(sql).finally(() => client.end());
  }

  async start(): Promise<void> {
    const { dir, port } = this;
    const program = path.join(POSTGRES_BIN, 'postgres');
    const args = ['-D', dir, '-h', '127.0.0.1', '-p', String(port), '-k', ''];
    this.#shell ??= spawn('sh', ['-c', UNTIL_INPUT_CLOSES, 'sh', program, ...args], {
      cwd: dir,
      stdio: ['pipe', 'ignore', 'ignore'],
      ...USER,
    });
    await eventually(() => this.query('SELECT 1'));
  }

  /** Cuts every session off, and stops. */
  async stop(): Promise<void> {
    const shell = this.#shell;
    this.#shell = null;
    shell?.stdin?.end();
    if (shell) await once(shell, 'close');
  }

  // Any password is accepted. It is here so that tests can see that it is never shown.
  #url(database: string): string {
    return `postgres://mudlark:database-secret@127.0.0.1:${this.port}/${database}`;
  }
}
