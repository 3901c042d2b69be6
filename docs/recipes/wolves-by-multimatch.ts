import { CmdMultimatch, CmdSet, defineGame } from 'mudlark';
import { CmdWolfGreet, isFullMoon } from './moon.js';

export class WolfCmdSet extends CmdSet {
  duplicates = true;

  atCmdsetCreation(): void {
    this.add(CmdWolfGreet);
  }
}

class CmdChooseByMoon extends CmdMultimatch {
  func(): void {
    const wolfish = this.matches.find(({ command }) => command.cmdset instanceof WolfCmdSet);
    const usual = this.matches.find((match) => match !== wolfish);
    if (wolfish && usual) this.run(isFullMoon(this.game) ? wolfish : usual);
    else super.func();
  }
}

export default defineGame({ multimatch: CmdChooseByMoon });
