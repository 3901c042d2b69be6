import { outcome } from '../displays/figures.js';
import { commandTable, mountTable, settingTable } from '../displays/systems.js';
import { commandsOf, runCommand } from '../simulation/component-commands.js';
import { componentAt } from '../simulation/fitting.js';
import type { Hull } from '../simulation/hull.js';
import { changeSetting, findNamed, settingsOf } from '../simulation/settings.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdComponent extends ConsoleCommand {
  override key = 'component';
  override aliases = ['components'];
  override help = `
    See and adjust what the ship is fitted with.

    Usage:
      component
      component <mount>
      component <mount> <setting> <value>
      component <mount> <command> [<argument>...]

    For example: component reactor level 60, or component turret off.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    const [mount, name, ...args] = this.words;
    if (mount === undefined) return this.msg(mountTable(hull));
    const component = componentAt(hull, mount);
    const fitted = { space, hull, component };
    if (name === undefined) {
      this.msg(settingTable(fitted));
      return this.msg(commandTable(component));
    }

    const controls = [...settingsOf(component), ...commandsOf(component)];
    const control = findNamed(controls, name, `The ${component.type.kind} has no`);
    if ('run' in control) return this.report(outcome(runCommand(fitted, control, args)));
    if (args.length > 0) changeSetting(fitted, control, this.number(args.join(' ')));
    this.report(`${component.mount} ${control.name}: ${control.get(fitted)} (${control.units}).`);
  }
}
