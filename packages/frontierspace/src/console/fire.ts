import { fire } from '../simulation/damage.js';
import { requireKind } from '../simulation/fitting.js';
import { type Hull, working } from '../simulation/hull.js';
import { findTarget } from '../simulation/sensors.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdFire extends ConsoleCommand {
  override key = 'fire';
  override help = `
    Fire the best-charged beam weapon at a hull, or at one of its external mounts.

    Usage:
      fire <contact> [at <mount>]

    For example: fire Heron at engine.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    const [, name = '', mount] =
      /^(?:at +)?(.+?)(?: at +(\S+))?$/i.exec(this.line) ?? this.failUsage();
    const [best] = working(hull, 'beam weapon').sort((a, b) => b.store - a.store);
    const beam = best ?? requireKind(hull, 'beam weapon');
    fire(space, hull, beam, findTarget(space, hull, name.trim()), mount);
  }
}
