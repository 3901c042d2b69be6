import { CmdSet, DefaultCharacter, DefaultScript, definePlugin } from 'mudlark';
import { CmdGreet, CmdWolfGreet, isFullMoon } from './moon.js';

export class WolfCmdSet extends CmdSet {
  priority = 1;

  atCmdsetCreation(): void {
    this.add(CmdWolfGreet);
  }
}

export class MoonScript extends DefaultScript<null> {
  schedule = { hour: 0 };

  atRepeat(): void {
    for (const { db, cmdset } of this.game.objects.all(DefaultCharacter)) {
      if (db.wolf && isFullMoon(this.game)) cmdset.add(WolfCmdSet, { persistent: true });
      else cmdset.remove(WolfCmdSet);
    }
  }
}

export default definePlugin({ name: 'wolves', commands: [CmdGreet], scripts: [MoonScript] });
