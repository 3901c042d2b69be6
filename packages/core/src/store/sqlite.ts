import { mkdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { DataSource, type QueryRunner } from 'typeorm';
import { codeOf, type Config } from '#protocol';
import { type Backend, type Commit, IN_MEMORY } from './backend.js';
import type { Migration } from './migrations/index.js';
import { TABLES } from './schema.js';

const CHECKPOINT_PAGES = 8_000;

export class SqliteBackend implements Backend {
  readonly source: DataSource;
  #database!: Database.Database;
  #lock: Database.Database | null = null;
  #transaction: ((commit: Commit) => boolean) | null = null;

  constructor(
    readonly label: string,
    synchronous: Config['database']['synchronous'],
    migrations: readonly Migration[],
  ) {
    // The world holds password hashes, so its folder is for the game's own user alone.
    if (label !== IN_MEMORY) mkdirSync(path.dirname(label), { recursive: true, mode: 0o700 });
    this.source = new DataSource({
      type: 'better-sqlite3',
      driver: Database,
      database: label,
      // The driver blocks while it waits, so a long wait would look like a hung server.
      timeout: 1_000,
      entities: TABLES,
      migrations: [...migrations],
      prepareDatabase: (database: Database.Database) => {
        this.#database = database;
        database.pragma('journal_mode = WAL');
        // A busy game changes the same pages again and again, and a longer log copies each back less often.
        database.pragma(`wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
        database.pragma(`synchronous = ${synchronous}`);
      },
    });
  }

  // The lock is a transaction held open on an empty database beside the world's. That is a lock of
  // the operating system's, which cannot go stale, and it leaves the world free to be backed up.
  lock(): Promise<boolean> {
    if (this.#lock || this.label === IN_MEMORY) return Promise.resolve(true);
    const lock = new Database(`${realpathSync(this.label)}-lock`, { timeout: 0 });
    try {
      lock.pragma('journal_mode = MEMORY');
      lock.exec('BEGIN EXCLUSIVE');
      this.#lock = lock;
    } catch (error) {
      lock.close();
      if (codeOf(error) !== 'SQLITE_BUSY') throw error;
    }
    return Promise.resolve(this.#lock !== null);
  }

  unlock(): Promise<void> {
    this.#lock?.close();
    this.#lock = null;
    return Promise.resolve();
  }

  write(commit: Commit): Promise<boolean> {
    this.#transaction ??= this.#prepare();
    return Promise.resolve(this.#transaction(commit));
  }

  beginSnapshot(runner: QueryRunner): Promise<void> {
    return runner.startTransaction();
  }

  async copyTo(file: string): Promise<void> {
    await this.source.query('VACUUM INTO ?', [file]);
  }

  #prepare(): (commit: Commit) => boolean {
    const database = this.#database;
    const restamp = database.prepare(
      'UPDATE header SET next_id = ?, stamp = ? WHERE stamp IN (?, ?)',
    );
    const save = database.prepare(`
      INSERT INTO entities VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
      SET kind = excluded.kind, fields = excluded.fields, attributes = excluded.attributes`);
    const remove = database.prepare('DELETE FROM entities WHERE id = ?');
    const append = database.prepare('INSERT OR REPLACE INTO history VALUES (?, ?, ?)');
    return database.transaction(({ rows, deleted, history, nextId, after, stamp }: Commit) => {
      if (restamp.run(nextId, stamp, after, stamp).changes === 0) return false;
      for (const row of rows) save.run(row.id, row.kind, row.fields, row.attributes);
      for (const id of deleted) remove.run(id);
      for (const { id, topic, entry } of history) append.run(id, topic, entry);
      return true;
    });
  }
}
