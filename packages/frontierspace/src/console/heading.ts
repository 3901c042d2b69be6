import { course } from '../displays/figures.js';
import type { Hull } from '../simulation/hull.js';
import { steer } from '../simulation/motion.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdHeading extends ConsoleCommand {
  override key = 'heading';
  override help = `
    Turn the ship.

    Usage:
      heading <bearing> [<mark>]
      heading <contact>

    The bearing is in degrees clockwise from north. The mark is degrees above the
    plane, from -90 to 90. To point at a contact by its number, type it as #12.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    if (!this.line) return this.report(`Heading ${course(hull.heading)}.`);
    steer(hull, ...this.heading(space, hull));
    this.report(
      `${hull.berth ? 'Once in flight, turning' : 'Turning'} to ${course(hull.desiredHeading)}.`,
    );
  }
}
