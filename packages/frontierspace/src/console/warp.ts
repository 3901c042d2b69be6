import { rounded } from '../displays/figures.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdWarp extends ConsoleCommand {
  override key = 'warp';
  override help = `
    Go to warp, or with 0, drop out of it.

    Usage:
      warp <factor>

    Warp 1 is 100 km a second, and speed goes by the cube of the factor. A drive
    that is short of power gives less than you ask.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    if (!this.line)
      return this.report(hull.warp > 0 ? `At warp ${rounded(hull.warp)}.` : 'Not at warp.');
    const factor = this.number(this.line);
    this.setDrives(space, hull, ['warp drive', 'factor'], factor);
    this.report(factor > 0 ? `Warp ${factor} ordered.` : 'Warp drive disengaged.');
  }
}
