import { rounded } from '../displays/figures.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdSpeed extends ConsoleCommand {
  override key = 'speed';
  override help = `
    Order a speed, in metres a second. How soon you reach it depends on thrust and mass.

    Usage:
      speed <m/s>
      speed max
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    const { topSpeed } = hull.class;
    if (!this.line) return this.report(`Making ${rounded(hull.speed)} of ${topSpeed} m/s.`);
    const speed = this.line.toLowerCase() === 'max' ? topSpeed : this.number(this.line);
    this.setDrives(space, hull, ['engine', 'speed'], speed);
    this.report(speed > 0 ? `Making for ${speed} m/s.` : 'Coming to a stop.');
  }
}
