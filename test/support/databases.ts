import path from 'node:path';
import { Postgres } from './postgres.js';
import { scratchDir } from './scratch.js';
import { POSTGRES_BIN } from './tools.js';

export type DatabaseKind = 'SQLite' | 'PostgreSQL';

let started: Promise<Postgres> | undefined;
afterAll(async () => (await started)?.stop());

/** This test file's PostgreSQL, started when it is first asked for. */
export function postgres(): Promise<Postgres> {
  return (started ??= Postgres.create());
}

/** The URL of a new, empty database. */
export async function newDatabase(kind: DatabaseKind): Promise<string> {
  if (kind === 'PostgreSQL') return (await postgres()).newDatabase();
  return `sqlite:${path.join(scratchDir(), 'world.db')}`;
}

/** `describe`, for tests that need PostgreSQL. The run ends with a warning if they were skipped. */
export const describeWithPostgres = POSTGRES_BIN ? describe : describe.skip;

/** Declares the same tests once for each database. */
export function onBothDatabases(declare: (kind: DatabaseKind) => void): void {
  describe('on SQLite', () => declare('SQLite'));
  describeWithPostgres('on PostgreSQL', () => declare('PostgreSQL'));
}
