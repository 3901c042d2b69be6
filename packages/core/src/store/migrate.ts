import { MigrationExecutor } from 'typeorm';
import { SetupError } from '#protocol';
import { Entities } from './schema.js';
import type { Store } from './store.js';

/** The names of the migrations that have run, and of those still to run. Changes nothing. */
async function readSchema({ backend }: Store): Promise<{ done: string[]; due: string[] }> {
  const runner = backend.source.createQueryRunner();
  try {
    const executed = (await runner.hasTable('migrations'))
      ? await new MigrationExecutor(backend.source, runner).getExecutedMigrations()
      : [];
    const done = executed.map(({ name }) => name);
    const known = backend.source.migrations.map(({ name }) => name ?? '');
    const unknown = done.find((name) => !known.includes(name));
    if (unknown !== undefined) {
      throw new SetupError(
        `The database ${backend.label} was saved by a newer release of Mudlark (it has the ` +
          `migration ${unknown}). It has not been touched. Upgrade this game, or restore a backup.`,
      );
    }
    return { done, due: known.filter((name) => !done.includes(name)) };
  } finally {
    await runner.release();
  }
}

/**
 * Brings a locked store's tables up to date, all or nothing. An existing SQLite world is first
 * copied to the file that `backupFile` names. Returns the migrations that ran.
 */
export async function migrate(store: Store, backupFile?: () => string): Promise<string[]> {
  const { done, due } = await readSchema(store);
  if (due.length === 0) return due;
  if (done.length > 0 && backupFile) await store.backend.copyTo?.(backupFile());
  await store.backend.source.runMigrations({ transaction: 'all' });
  return due;
}

export async function hasWorld(store: Store): Promise<boolean> {
  return (await readSchema(store)).done.length > 0 && store.backend.source.manager.exists(Entities);
}
