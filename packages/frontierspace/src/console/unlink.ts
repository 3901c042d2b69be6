import type { Hull } from '../simulation/hull.js';
import { unlink } from '../simulation/links.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdUnlink extends ConsoleCommand {
  override key = 'unlink';
  override help = `
    Let go of a linked ship.

    Usage:
      unlink [<link point>]
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    const first = hull.links.findIndex((id) => id !== null) + 1;
    if (first === 0) this.fail('Nothing is linked.');
    unlink(space, hull, this.line ? this.number(this.line) : first);
  }
}
