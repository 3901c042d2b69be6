import { crewTable } from '../displays/systems.js';
import type { Hull } from '../simulation/hull.js';
import { assignCrew } from '../simulation/repair.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdRepair extends ConsoleCommand {
  override key = 'repair';
  override help = `
    Put the repair crews to work. They need power, and cannot mend what is destroyed.

    Usage:
      repair
      repair [<crew>] <mount or hull>
      repair <crew> stop
  `;

  protected operate(_space: GameSpace, hull: Hull): void {
    const words = this.words;
    if (words.length > 2) this.failUsage();
    const target = words.pop();
    if (target !== undefined) {
      assignCrew(
        hull,
        this.number(words[0] ?? '1'),
        target.toLowerCase() === 'stop' ? null : target,
      );
    }
    this.msg(crewTable(hull));
  }
}
