import { randomUUID } from 'node:crypto';
import { SetupError, UnavailableError } from '#protocol';
import type { Backend } from './backend.js';
import { type EntityRow, type HeaderRow, HistoryEntries, type HistoryRow } from './schema.js';

/** What has changed in the world since the last commit. */
export interface Changes {
  readonly rows: readonly EntityRow[];
  readonly deleted: readonly number[];
  readonly history: readonly HistoryRow[];
  readonly nextId: number;
}

/** Another server has written to the database since this one read it. */
export class WorldTakenError extends SetupError {}

/** Runs SQL that both databases understand. */
type Query = (sql: string) => Promise<unknown>;

const PAGE_ROWS = 5_000;

/** The saved world: read whole at the start, then written to by one server, a commit at a time. */
export class Store {
  readonly #writerId = randomUUID();
  #commits = 0;
  #stamp = '';

  constructor(readonly backend: Backend) {}

  /** Makes this process the only one that may write. */
  async lock(): Promise<void> {
    if (await this.backend.lock()) return;
    throw new UnavailableError(`Another server is using the database ${this.backend.label}.`);
  }

  unlock(): Promise<void> {
    return this.backend.unlock();
  }

  /** Hands over every saved row, oldest first. */
  async load(take: (row: EntityRow) => void): Promise<Pick<HeaderRow, 'uuid' | 'nextId'>> {
    const query: Query = (sql) => this.backend.source.query(sql);
    const header = await readHeader(query);
    this.#stamp = header.stamp;
    for await (const page of readRows<EntityRow>(query, 'entities')) page.forEach(take);
    return header;
  }

  /** Newest first. */
  readHistory(topic: string, take: number, skip: number): Promise<HistoryRow[]> {
    return this.backend.source.manager.find(HistoryEntries, {
      where: { topic },
      order: { id: 'DESC' },
      take,
      skip,
    });
  }

  /** Takes the lock back after `unlock`, if nobody else has written meanwhile. */
  async relock(): Promise<void> {
    await this.lock();
    const { stamp } = await readHeader((sql) => this.backend.source.query(sql));
    if (stamp !== this.#stamp) throw this.#taken();
  }

  /** Writes all of `changes` or none. After a failure, call it again with the same changes. */
  async commit(changes: Changes): Promise<void> {
    const stamp = `${this.#writerId}:${this.#commits + 1}`;
    if (!(await this.backend.write({ ...changes, after: this.#stamp, stamp }))) throw this.#taken();
    this.#commits++;
    this.#stamp = stamp;
  }

  async close(): Promise<void> {
    await this.backend.unlock();
    await this.backend.source.destroy();
  }

  #taken(): WorldTakenError {
    return new WorldTakenError(`Another server has written to ${this.backend.label}.`);
  }
}

export async function readHeader(query: Query): Promise<Omit<HeaderRow, 'id'>> {
  const rows = await query('SELECT uuid, next_id, stamp FROM header');
  const [row] = rows as { uuid: string; next_id: number | string; stamp: string }[];
  if (!row) throw new SetupError('The database has lost its header row. Restore a backup.');
  return { uuid: row.uuid, nextId: Number(row.next_id), stamp: row.stamp };
}

/** A table a page at a time, so that a large world is never in memory twice. */
export async function* readRows<Row extends { id: number }>(
  query: Query,
  table: 'entities' | 'history',
): AsyncGenerator<Row[]> {
  for (let after = Number.MIN_SAFE_INTEGER; ;) {
    const page = (await query(
      `SELECT * FROM ${table} WHERE id > ${after} ORDER BY id LIMIT ${PAGE_ROWS}`,
    )) as Row[];
    for (const row of page) after = row.id = Number(row.id);
    yield page;
    if (page.length < PAGE_ROWS) return;
  }
}
