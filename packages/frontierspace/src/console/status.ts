import { statusOf } from '../displays/status.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdStatus extends ConsoleCommand {
  override key = 'status';
  override help = `
    Show where the ship is, and how it stands.

    Usage:
      status
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    this.msg(statusOf(space, hull));
  }
}
