import { setHatch } from '../simulation/doors.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdHatch extends ConsoleCommand {
  override key = 'hatch';
  override help = `
    Work the hatch that people board by.

    Usage:
      hatch [open or close]
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    const isOpen = this.line ? this.either('open', 'close') : hull.isHatchOpen;
    if (isOpen === hull.isHatchOpen) this.report(`The hatch is ${isOpen ? 'open' : 'closed'}.`);
    else setHatch(space, hull, isOpen);
  }
}
