import { APPROACH_KM, APPROACH_SPEED, land } from '../simulation/berths.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdLand extends ConsoleCommand {
  override key = 'land';
  override help = `
    Land on a planet.

    Usage:
      land <planet>

    Come within ${APPROACH_KM} km, at no more than ${APPROACH_SPEED} m/s.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    land(space, hull, this.target(space, hull));
  }
}
