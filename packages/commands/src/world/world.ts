import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Actor, escapeMarkup } from '#core';
import { EvMore } from '#evmenu';
import { ArgumentParser } from '#unix-command';
import { StaffCommand } from '../staff/staff-command.js';
import { exportWorld } from './export.js';
import { runWorld } from './run-world.js';

const flags = new ArgumentParser()
  .addArgument('action', { choices: ['plan', 'apply', 'export'] })
  .addExclusiveGroup((group) =>
    group
      .addArgument('--force', { action: 'storeTrue' })
      .addArgument('--keep', { action: 'storeTrue' }),
  )
  .addArgument('--prune', { action: 'storeTrue' });

/** Plans, applies or exports the world files, as `mudlark world` does from a shell. */
export class CmdWorld extends StaffCommand<Actor> {
  override key = 'world';
  override category = 'Building';
  override locks = 'cmd:perm(Developer)';
  override help = `
    Build the world from the files in world/.

    Usage:
      world plan
      world apply [--force or --keep] [--prune]
      world export

    "plan" shows what "apply" would do. Where something was changed in both the
    game and a file, --force takes the file's and --keep the game's. --prune
    deletes what the files no longer describe. "export" writes the whole world to
    a new file in data/exports/.
  `;

  override func(): void {
    const result = flags.parse(
      this,
      [...this.switches.map((name, at) => (at === 0 ? name : `--${name}`)), this.args].join(' '),
    );
    if (result.wantsHelp) return this.msg(this.getHelp());
    const { action, force, keep, prune } = result.opts;
    if (action === 'export') return this.#export();
    const report = runWorld(this.game, action, {
      prune,
      conflicts: force ? 'overwrite' : keep ? 'keep' : undefined,
    });
    EvMore.show(this.connection ?? this.caller, escapeMarkup(report));
  }

  #export(): void {
    const { game } = this;
    const file = `data/exports/world-${game.time.realNow().toUTC().toFormat("yyyyMMdd'T'HHmmss.SSS")}.yaml`;
    mkdirSync(path.join(game.folder, 'data', 'exports'), { recursive: true });
    writeFileSync(path.join(game.folder, file), exportWorld(game));
    this.msg(`Wrote ${file}.`);
  }
}
