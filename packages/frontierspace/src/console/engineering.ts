import { Command } from '#core';
import { EngineeringMenu } from './engineering-menu.js';

export class CmdEngineering extends Command {
  override key = 'engineering';
  override category = 'Space';
  override help =
    'Open a menu of the components, their settings and commands, and the repair crews.';

  override func(): void {
    EngineeringMenu.open(this.caller, {});
  }
}
