import { launch } from '../simulation/berths.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdLaunch extends ConsoleCommand {
  override key = 'launch';
  override help = `
    Lift off from a planet. The hatch must be closed.

    Usage:
      launch [<bearing> [<mark>]]
      launch <contact>
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    launch(space, hull, this.line ? this.heading(space, hull) : hull.desiredHeading);
  }
}
