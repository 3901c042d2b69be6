// A button that blinds whoever pushes it. A Replace set takes their commands away, and a script
// gives them back, so both halves outlast a reload.
import { CmdSet, Command, DefaultObject, DefaultScript, definePlugin, NO_MATCH } from 'mudlark';
import { CmdQuit, CmdSay } from 'mudlark/commands';

class CmdGrope extends Command {
  key = NO_MATCH;

  func(): void {
    this.msg('You cannot see a thing.');
  }
}

export class BlindCmdSet extends CmdSet {
  // Above exits, which are at 101.
  priority = 110;
  mergeType = 'Replace' as const;

  atCmdsetCreation(): void {
    for (const Class of [CmdGrope, CmdSay, CmdQuit]) this.add(Class);
  }
}

export class Blindness extends DefaultScript {
  interval = 20;
  repeats = 1;

  atStart(): void {
    this.obj.cmdset.add(BlindCmdSet, { persistent: true });
  }

  atRepeat(): void {
    this.obj.msg('Your sight comes back.');
    this.delete();
  }

  atStop(): void {
    this.obj.cmdset.remove(BlindCmdSet);
  }
}

class CmdPush extends Command {
  key = 'push';
  help = 'Push the button.';

  func(): void {
    this.caller.act('$You() $conj(push) the button. There is a blinding flash!');
    this.caller.scripts.add(Blindness);
  }
}

class ButtonCmdSet extends CmdSet {
  atCmdsetCreation(): void {
    this.add(CmdPush);
  }
}

export class RedButton extends DefaultObject {
  static defaultLocks = 'get:false()';

  defaultCmdsets() {
    return [ButtonCmdSet];
  }
}

export default definePlugin({ name: 'button' });
