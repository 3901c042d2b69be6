import { APPROACH_KM, APPROACH_SPEED, dock } from '../simulation/berths.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdDock extends ConsoleCommand {
  override key = 'dock';
  override help = `
    Dock with a station, or a ship that has docking ports.

    Usage:
      dock <contact>

    Come within ${APPROACH_KM} km, at no more than ${APPROACH_SPEED} m/s. Its door must be open.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    dock(space, hull, this.target(space, hull));
  }
}
