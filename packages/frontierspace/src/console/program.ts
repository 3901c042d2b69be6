import { type Device, MAX_STRIKES } from '../computers/device.js';
import { ProgramEditor } from '../computers/program-editor.js';
import { checkProgramName, programsOn } from '../computers/programs.js';
import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ComputerCommand } from './computer-command.js';

export class CmdProgram extends ComputerCommand {
  override key = 'program';
  override aliases = ['programs'];
  override help = `
    Keep ALisp programs on the ship's computer.

    Usage:
      program [list]
      program edit <name>
      program show <name>
      program load <name>
      program delete <name>
      program restart
      program wipe

    Loading a program evaluates it, so that what it defines is there to be called.
    A computer whose callbacks fail ${MAX_STRIKES} times running is halted, until you load a
    program or restart it.
    Wiping makes it forget all that is defined, but keeps the programs.
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    const [verb = 'list', name, ...extra] = this.words;
    const device = this.device(space, hull);
    if (extra.length > 0) this.failUsage();
    if (name !== undefined) return this.withProgram(device, hull, verb, checkProgramName(name));
    switch (verb) {
      case 'list':
        return this.list(device);
      case 'restart':
        device.restart();
        return this.report('The computer is running.');
      case 'wipe':
        device.wipe();
        return this.report('The computer forgets all that was defined.');
      default:
        this.failUsage();
    }
  }

  private withProgram(device: Device, hull: Hull, verb: string, name: string): void {
    const { computer } = device;
    const source = (): string =>
      programsOn(computer).get(name) ?? this.fail(`There is no program "${name}".`);
    switch (verb) {
      case 'edit':
        return ProgramEditor.open(this.caller, { computer, name });
      case 'show':
        return this.report(source());
      case 'load':
        this.evaluate(device, hull, source(), name);
        device.restart();
        return this.report(`Loaded ${name}.`);
      case 'delete':
        source();
        if (!computer.db.programs.delete(name)) this.fail('That one is built in.');
        return this.report(`Deleted ${name}.`);
      default:
        this.failUsage();
    }
  }

  private list(device: Device): void {
    const names = [...programsOn(device.computer).keys()];
    const defined = device.names.join(', ');
    this.report(`Programs: ${names.join(', ') || 'none'}.`);
    this.report(
      `Defined: ${defined.length > 1000 ? `${defined.slice(0, 1000)}...` : defined || 'nothing'}.`,
    );
    if (device.isHalted) this.report('The computer is halted.');
  }
}
