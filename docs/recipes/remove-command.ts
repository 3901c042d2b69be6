import { defineGame } from 'mudlark';
import { CharacterCmdSet, CmdGet } from 'mudlark/commands';

class HandsOffCmdSet extends CharacterCmdSet {
  atCmdsetCreation(): void {
    super.atCmdsetCreation();
    this.remove(CmdGet);
  }
}

export default defineGame({ cmdsets: { character: HandsOffCmdSet } });
