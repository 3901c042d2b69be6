import { undock } from '../simulation/berths.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdUndock extends ConsoleCommand {
  override key = 'undock';
  override help = `
    Leave a docking port. Your hatch must be closed, and their door open.

    Usage:
      undock
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    undock(space, hull);
  }
}
