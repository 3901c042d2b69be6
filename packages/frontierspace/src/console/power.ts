import { powerTable } from '../displays/systems.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdPower extends ConsoleCommand {
  override key = 'power';
  override help = `
    Show where the power came from and went in the last second.

    Usage:
      power

    When it runs short, the lowest priorities are shed first. See "help
    component".
  `;

  protected operate(_space: GameSpace, hull: Hull): void {
    this.msg(powerTable(hull));
  }
}
