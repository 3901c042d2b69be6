import { DefaultCharacter } from 'mudlark';
import { WolfCmdSet } from './wolves-by-script.js';

export class Werewolf extends DefaultCharacter {
  get changed(): boolean {
    return this.cmdset.has(WolfCmdSet);
  }

  set changed(changed: boolean) {
    if (changed) this.cmdset.add(WolfCmdSet, { persistent: true });
    else this.cmdset.remove(WolfCmdSet);
  }
}
