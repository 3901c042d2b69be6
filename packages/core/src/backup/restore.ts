import { randomUUID } from 'node:crypto';
import { SetupError } from '#protocol';
import { hasWorld, migrate } from '../store/migrate.js';
import { Entities, type EntityRow, Header } from '../store/schema.js';
import { readHeader, type Store } from '../store/store.js';
import { backUp, type Progress } from './back-up.js';
import { type BackupHeader, readBackup } from './format.js';

export interface RestoreOptions {
  /** Allows replacing a world, and says where to keep a backup of it first. */
  readonly replacedTo?: string | undefined;
  readonly checking?: Progress;
  readonly loading?: Progress;
}

// Well within the number of parameters that either database takes in one statement.
const CHUNK_ROWS = 500;

/** Loads a backup in one transaction, after checking all of it. Says whether it replaced a world. */
export async function restore(
  store: Store,
  file: string,
  { replacedTo, checking, loading }: RestoreOptions = {},
): Promise<BackupHeader & { replaced: boolean }> {
  let checked = 0;
  const header = await readBackup(file, (_, { entities }) => checking?.(++checked, entities));

  const { source, label } = store.backend;
  await store.lock();
  const replaced = await hasWorld(store);
  if (replaced && !replacedTo) {
    throw new SetupError(`${label} already holds a world. To replace it, add --force.`);
  }
  if (replaced && replacedTo) await backUp(store, replacedTo);
  await migrate(store);

  await source.transaction(async (manager) => {
    await manager.query('DELETE FROM entities');
    let chunk: EntityRow[] = [];
    let loaded = 0;
    const flush = async (): Promise<void> => {
      await manager
        .createQueryBuilder()
        .insert()
        .into(Entities)
        .values(chunk)
        .updateEntity(false)
        .execute();
      loading?.((loaded += chunk.length), header.entities);
      chunk = [];
    };
    await readBackup(file, (row) => (chunk.push(row) === CHUNK_ROWS ? flush() : undefined));
    if (chunk.length > 0) await flush();

    // The replaced world's dbrefs stay used up, and a new uuid ends the logins that named them.
    const { nextId } = await readHeader((sql) => manager.query(sql));
    const next = {
      uuid: randomUUID(),
      stamp: randomUUID(),
      nextId: Math.max(nextId, header.nextId),
    };
    await manager.update(Header, { id: 1 }, next);
  });
  return { ...header, replaced };
}
