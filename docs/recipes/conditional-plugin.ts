import { CmdSet, type DefaultObject, definePlugin } from 'mudlark';
import { CmdSay } from 'mudlark/commands';

class CmdBubble extends CmdSay {
  func(): void {
    this.caller.act('$You() $conj(blow) bubbles.');
  }
}

class UnderwaterCmdSet extends CmdSet {
  priority = 1;

  when(caller: DefaultObject): boolean {
    return caller.location?.tags.has('underwater') ?? false;
  }

  atCmdsetCreation(): void {
    this.add(CmdBubble);
  }
}

export default definePlugin({ name: 'underwater', enabled: true, cmdsets: [UnderwaterCmdSet] });
