import { cargoList } from '../displays/systems.js';
import { findCommodity, jettison, load, unload } from '../simulation/cargo.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdCargo extends ConsoleCommand {
  override key = 'cargo';
  override help = `
    See the cargo, trade it with the place where you are berthed, or throw it away.

    Usage:
      cargo
      cargo load <units> <commodity>
      cargo unload <units> <commodity>
      cargo jettison <units> <commodity>
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    const [verb, amount, ...name] = this.words;
    if (verb !== undefined) {
      const units = this.number(amount);
      const commodity = findCommodity(space, name.join(' ') || this.failUsage());
      if (verb === 'load') load(space, hull, commodity, units);
      else if (verb === 'unload') unload(space, hull, commodity, units);
      else if (verb === 'jettison') jettison(hull, commodity, units);
      else this.failUsage();
    }
    this.report(cargoList(space, hull));
    const host = hull.berth && space.get(hull.berth.host);
    if (host && host.class.kind !== 'ship') this.report(cargoList(space, host));
  }
}
