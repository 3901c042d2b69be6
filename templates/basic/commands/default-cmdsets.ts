// The commands that everyone has. `add` replaces any command of the same name; `remove` takes one away.
import * as defaults from 'mudlark/commands';
import { CmdWave } from './wave.js';

export class CharacterCmdSet extends defaults.CharacterCmdSet {
  atCmdsetCreation(): void {
    super.atCmdsetCreation();
    this.add(CmdWave);
  }
}

export class AccountCmdSet extends defaults.AccountCmdSet {}

export class LoginCmdSet extends defaults.LoginCmdSet {}
