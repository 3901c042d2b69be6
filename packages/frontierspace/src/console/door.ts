import { doorStatus, setDoor } from '../simulation/doors.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdDoor extends ConsoleCommand {
  override key = 'door';
  override help = `
    Work the door that other ships dock through. It takes a few seconds.

    Usage:
      door [open or close]
  `;

  protected operate(_space: GameSpace, hull: Hull): void {
    if (this.line) setDoor(hull, this.either('open', 'close'));
    this.report(`The docking door is ${doorStatus(hull).toLowerCase()}.`);
  }
}
