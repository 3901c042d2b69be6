import path from 'node:path';
import { codeOf, type Config, messageOf, UnavailableError } from '#protocol';
import type { Backend } from './backend.js';
import { type Migration, MIGRATIONS } from './migrations/index.js';
import { Store } from './store.js';

/** Connects to a game's database. Nothing is locked or changed yet. */
export async function openStore(
  root: string,
  { url, synchronous }: Config['database'],
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<Store> {
  // Each driver takes a while to import, and a game needs only one.
  let backend: Backend;
  if (url.startsWith('sqlite:')) {
    const { IN_MEMORY, SqliteBackend } = await import('./sqlite.js');
    const file = url.replace(/^sqlite:(\/\/)?/, '');
    const location = file === IN_MEMORY ? file : path.resolve(root, file);
    backend = new SqliteBackend(location, synchronous, migrations);
  } else {
    const { PostgresBackend } = await import('./postgres.js');
    backend = new PostgresBackend(url, migrations);
  }
  try {
    await backend.source.initialize();
  } catch (error) {
    const advice = /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error) ?? '')
      ? `. It has not been touched. Move it aside, with the files whose names begin the same, and then "mudlark restore" a backup.`
      : '';
    throw new UnavailableError(
      `The database ${backend.label} could not be opened: ${messageOf(error)}${advice}`,
    );
  }
  return new Store(backend);
}
