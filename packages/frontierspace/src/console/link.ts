import { APPROACH_KM, APPROACH_SPEED } from '../simulation/berths.js';
import type { Hull } from '../simulation/hull.js';
import { link } from '../simulation/links.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdLink extends ConsoleCommand {
  override key = 'link';
  override help = `
    Clamp on to another ship, to fly as one and to board one from the other.

    Usage:
      link <ship>

    Come within ${APPROACH_KM} km, at no more than ${APPROACH_SPEED} m/s.
    Its transponder must be on.
    Whichever ship orders the higher speed tows the other.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    link(space, hull, this.target(space, hull));
  }
}
