import { preview } from '#alisp';
import type { Device } from '../computers/device.js';
import { requireKind } from '../simulation/fitting.js';
import type { Hull } from '../simulation/hull.js';
import { refuse } from '../simulation/space.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

const MAX_RESULT_LENGTH = 2000;

/** A console command that uses the ship's computer. */
export abstract class ComputerCommand extends ConsoleCommand {
  protected override needs = ['program'];

  /** The one in this room, or else the first aboard. */
  protected device(space: GameSpace, hull: Hull): Device {
    const devices = space.devices.on(hull);
    const here = devices.find(({ computer }) => computer.location === this.caller.location);
    return here ?? devices[0] ?? refuse(`There is no computer aboard ${hull.name}.`);
  }

  /** Shows what is printed, and gives the value. An error undoes all that the source did. */
  protected evaluate(device: Device, hull: Hull, source: string, program?: string): string {
    requireKind(hull, 'computer');
    const result = device.evaluate(source);
    if (!result.ok) {
      const where = program && result.line ? `${program}, line ${result.line}: ` : '';
      refuse(
        [...result.output, `${where}${result.error.name}: ${result.error.message}`].join('\n'),
      );
    }
    if (result.output.length > 0) this.report(result.output.join('\n'));
    return preview(result.value, MAX_RESULT_LENGTH);
  }
}
