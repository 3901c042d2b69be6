import path from 'node:path';
import type { Command } from 'commander';
import { SetupError } from '#protocol';
import { currentGame, readConfig } from '../game-root.js';
import { readStatus } from '../processes.js';
import { showProgress } from '../progress.js';

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description("load a backup into the game's database")
    .argument('<file>', 'made by "backup", from either kind of database')
    .option('--force', 'replace the world that is there, after backing it up')
    .action(async (file: string, options: { force?: true }) => {
      const folder = currentGame();
      if ((await readStatus(folder)).server) {
        throw new SetupError('The server is running. Stop it first, with "mudlark stop".');
      }
      const { backupFileName, openStore, restore } = await import('#core/host');
      const replacedTo =
        options.force &&
        path.join(folder.dataDir('backups'), backupFileName('before-restore', Date.now()));
      const store = await openStore(folder.root, (await readConfig(folder)).database);
      const steps = {
        replacedTo,
        checking: showProgress('Checking'),
        loading: showProgress('Loading'),
      };
      const outcome = await restore(store, path.resolve(file), steps).finally(() => store.close());
      console.log(
        `Restored ${outcome.entities} entities, as of ${outcome.created}, to ${store.backend.label}`,
      );
      if (outcome.replaced) console.log(`The world that was there is in ${String(replacedTo)}`);
    });
}
