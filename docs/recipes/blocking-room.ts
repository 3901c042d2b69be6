import { CmdSet, Command, DefaultRoom } from 'mudlark';

class CmdNotHere extends Command {
  key = 'get';
  aliases = ['grab', 'take', 'drop', 'give'];

  func(): void {
    this.msg('Not in the museum.');
  }
}

class MuseumCmdSet extends CmdSet {
  priority = 1;

  atCmdsetCreation(): void {
    this.add(CmdNotHere);
  }
}

export class Museum extends DefaultRoom {
  static defaultLocks = 'call:not perm(Builder)';

  defaultCmdsets() {
    return [MuseumCmdSet];
  }
}
