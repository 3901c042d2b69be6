import { defineGame } from 'mudlark';
import { CharacterCmdSet, CmdInventory } from 'mudlark/commands';

class CmdPockets extends CmdInventory {
  key = 'pockets';
  aliases = ['p'];
}

class MyCmdSet extends CharacterCmdSet {
  atCmdsetCreation(): void {
    super.atCmdsetCreation();
    this.remove(CmdInventory);
    this.add(CmdPockets);
  }
}

export default defineGame({ cmdsets: { character: MyCmdSet } });
