import { escapeMarkup } from '#core';
import { BuildingCommand } from '../building/building-command.js';
import { limited } from '../wording/lists.js';
import { readBatch } from './batch-file.js';

/** Runs a file in Evennia's `.ev` format, all in one turn. */
export class CmdBatchCommands extends BuildingCommand {
  override key = 'batchcommands';
  override aliases = ['batchcommand', 'batchcmd'];
  override locks = 'cmd:perm(Developer)';
  override switchOptions = ['strict'];
  override help = `
    Run the commands in a .ev file, as if you had typed them.

    Usage:
      batchcommands[/strict] <file>

    The file must be in the game's folder. world/town.ev can be named as town or
    world.town. A command that is refused is reported, and the rest go on; with
    /strict, the whole batch is undone.
  `;

  override func(): void {
    const commands = readBatch(this.game.folder, this.args || this.failUsage());
    if (commands.length === 0) this.fail('That file has no commands in it.');
    const refused = commands.filter(({ line, where }) => {
      const isRefused = !this.caller.executeCmd(line, { connection: this.connection });
      if (isRefused && this.switches.includes('strict')) {
        this.fail(
          escapeMarkup(
            `${where}: "${line.replace(/\n[^]*/, '')}" was refused, so nothing was changed.`,
          ),
        );
      }
      return isRefused;
    });
    const places = limited(refused, 20).shown.map(({ where }) => escapeMarkup(where));
    this.msg(
      `Ran ${commands.length} command(s).${refused.length > 0 ? ` |y${refused.length} refused|n, at ${places.join(', ')}.` : ''}`,
    );
  }
}
