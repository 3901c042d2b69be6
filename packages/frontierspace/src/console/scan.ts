import { ScanPlot } from '../displays/plot.js';
import { radarOf } from '../displays/radar.js';
import { requireKind } from '../simulation/fitting.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdScan extends ConsoleCommand {
  override key = 'scan';
  override help = `
    Plot the nearest contacts, with north at the top.

    Usage:
      scan

    Other commands take a contact by its name, the start of its name, or its
    number.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    requireKind(hull, 'sensor');
    this.msg(new ScanPlot(radarOf(space, hull)));
  }
}
