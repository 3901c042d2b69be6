import { type Actor, CmdSet, definePlugin } from 'mudlark';
import { CmdGreet, CmdWolfGreet, isFullMoon } from './moon.js';

class WolfCmdSet extends CmdSet {
  priority = 1;

  when(caller: Actor): boolean {
    return caller.db.wolf === true && isFullMoon(this.game);
  }

  atCmdsetCreation(): void {
    this.add(CmdWolfGreet);
  }
}

export default definePlugin({ name: 'wolves', commands: [CmdGreet], cmdsets: [WolfCmdSet] });
