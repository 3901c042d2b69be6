import { CmdSet, Command, DefaultObject } from 'mudlark';

export class Lamp extends DefaultObject {
  static defaultLocks = 'get:false()';

  defaults() {
    return { ...super.defaults(), lit: false };
  }

  defaultCmdsets() {
    return [LampCmdSet];
  }

  getDisplayDesc(): string {
    return this.db.lit ? 'It is too bright to look at.' : 'It is cold. You could |wlight|n it.';
  }
}

class CmdLight extends Command {
  key = 'light';
  help = 'Light the lamp.';
  declare obj: Lamp;

  func(): void {
    if (this.obj.db.lit) this.fail('It is lit already.');
    this.obj.db.lit = true;
    this.game.broadcast('|yA beam swings out over the sea.|n');
  }
}

class LampCmdSet extends CmdSet {
  atCmdsetCreation(): void {
    this.add(CmdLight);
  }
}
