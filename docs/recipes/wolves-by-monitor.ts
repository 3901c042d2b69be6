import { DefaultCharacter } from 'mudlark';
import { WolfCmdSet } from './wolves-by-script.js';

export class Werewolf extends DefaultCharacter {
  atObjectCreation(): void {
    this.game.monitors.add(this, 'changed', this, 'atChange');
  }

  atChange(): void {
    if (this.db.changed) this.cmdset.add(WolfCmdSet, { persistent: true });
    else this.cmdset.remove(WolfCmdSet);
  }
}
