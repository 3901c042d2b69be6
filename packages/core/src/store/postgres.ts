import pg from 'pg';
import { DataSource, type QueryRunner } from 'typeorm';
import { codeOf } from '#protocol';
import type { Backend, Commit } from './backend.js';
import type { Migration } from './migrations/index.js';
import { TABLES } from './schema.js';

// Advisory locks belong to one database, so any constant will do. This one spells "mudl".
const LOCK_KEY = 0x6d75646c;
const CONNECT_TIMEOUT_MS = 5_000;
// A link that goes silent gives no error by itself. Large commits are allowed a millisecond a row more.
const WRITE_TIMEOUT_MS = 15_000;
const LOCK_NOT_AVAILABLE = '55P03';

// Without the keepalives, PostgreSQL would keep the lock for hours after this machine lost power.
// The wait is because it takes a moment to notice that the last holder was killed.
const LOCK = `
  SET tcp_keepalives_idle = 10;
  SET tcp_keepalives_interval = 2;
  SET LOCAL lock_timeout = '2s';
  SELECT pg_advisory_lock(${LOCK_KEY})`;

// One statement is one transaction, and costs one round trip.
const WRITE = `
  WITH restamped AS (
    UPDATE header SET next_id = $1, stamp = $2 WHERE stamp IN ($2, $3) RETURNING 1
  ), saved AS (
    INSERT INTO entities
    SELECT * FROM unnest($4::bigint[], $5::text[], $6::text[], $7::text[])
    WHERE EXISTS (SELECT FROM restamped)
    ON CONFLICT (id) DO UPDATE
    SET kind = excluded.kind, fields = excluded.fields, attributes = excluded.attributes
  ), removed AS (
    DELETE FROM entities WHERE id = ANY($8::bigint[]) AND EXISTS (SELECT FROM restamped)
  ), appended AS (
    INSERT INTO history
    SELECT * FROM unnest($9::bigint[], $10::text[], $11::text[])
    WHERE EXISTS (SELECT FROM restamped)
    ON CONFLICT (id) DO NOTHING
  )
  SELECT FROM restamped`;

export class PostgresBackend implements Backend {
  readonly source: DataSource;
  readonly label: string;
  /** The session that holds the lock. Commits go through it, so none is ever made without the lock. */
  #writer: { runner: QueryRunner; client: pg.Client } | null = null;

  constructor(url: string, migrations: readonly Migration[]) {
    this.label = url.replace(/\/\/.*@/, '//').replace(/\?.*/, '');
    this.source = new DataSource({
      type: 'postgres',
      driver: pg,
      url,
      applicationName: 'mudlark',
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      installExtensions: false,
      entities: TABLES,
      migrations: [...migrations],
    });
  }

  async lock(): Promise<boolean> {
    // TypeORM releases a runner whose connection has broken.
    if (this.#writer && !this.#writer.runner.isReleased) return true;
    const runner = this.source.createQueryRunner();
    const client = (await runner.connect()) as pg.Client;
    this.#writer = { runner, client };
    try {
      const query = { text: LOCK, query_timeout: WRITE_TIMEOUT_MS };
      await client.query(query);
      return true;
    } catch (error) {
      await this.#dropWriter();
      if (codeOf(error) === LOCK_NOT_AVAILABLE) return false;
      throw error;
    }
  }

  async unlock(): Promise<void> {
    // Closing the session also frees the lock, but perhaps not before a successor asks for it.
    await this.#writer?.client.query('SELECT pg_advisory_unlock_all()').catch(() => undefined);
    await this.#dropWriter();
  }

  async write({ rows, deleted, history, nextId, after, stamp }: Commit): Promise<boolean> {
    const writer = (await this.lock()) && this.#writer;
    if (!writer) throw new Error(`Another session holds the lock on ${this.label}.`);
    const columns = (['id', 'kind', 'fields', 'attributes'] as const).map((column) =>
      rows.map((row) => row[column]),
    );
    const appended = (['id', 'topic', 'entry'] as const).map((column) =>
      history.map((row) => row[column]),
    );
    const query = {
      name: 'write',
      text: WRITE,
      values: [nextId, stamp, after, ...columns, deleted, ...appended],
      query_timeout: WRITE_TIMEOUT_MS + rows.length,
    };
    try {
      return (await writer.client.query(query)).rowCount === 1;
    } catch (error) {
      await this.#dropWriter();
      throw error;
    }
  }

  beginSnapshot(runner: QueryRunner): Promise<void> {
    return runner.startTransaction('REPEATABLE READ');
  }

  async #dropWriter(): Promise<void> {
    const writer = this.#writer;
    this.#writer = null;
    // Ended first, or the pool would lend the session out again with its lock still held.
    void writer?.client.end().catch(() => undefined);
    await writer?.runner.release();
  }
}
