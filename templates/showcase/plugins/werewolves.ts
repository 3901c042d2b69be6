// Werewolves, without a change to any other file. By night, for the afflicted alone, `howl` and `say`
// are different commands. Set `enabled: false` at the bottom, and it is all gone.
import {
  type Actor,
  CmdSet,
  Command,
  DefaultObject,
  DefaultScript,
  definePlugin,
  type Game,
} from 'mudlark';
import { CmdSay } from 'mudlark/commands';

function isNight(game: Game): boolean {
  const { hour } = game.time.now();
  return hour >= 21 || hour < 5;
}

class CmdHowl extends Command {
  key = 'howl';
  help = 'Howl, as well as you can.';

  func(): void {
    this.caller.act('$You() $conj(make) a noise like a kettle.');
  }
}

class CmdWolfHowl extends CmdHowl {
  func(): void {
    if (!this.caller.cooldowns.isReady('howl')) this.fail('Your throat is still raw.');
    this.caller.cooldowns.start('howl', { minutes: 1 });
    this.game.broadcast('|xA howl goes up, and every dog on the river falls quiet.|n');
  }
}

class CmdGrowl extends CmdSay {
  func(): void {
    this.args = this.args.replace(/(?<!\|\[?)r/g, 'rrr');
    super.func();
  }
}

class WolfCmdSet extends CmdSet {
  priority = 1;

  when(caller: Actor): boolean {
    return caller.db.werewolf === true && isNight(this.game);
  }

  atCmdsetCreation(): void {
    this.add(CmdWolfHowl);
    this.add(CmdGrowl);
  }
}

class CmdDrink extends Command {
  key = 'drink';
  help = 'Drink from the paw print. A second drink is the cure.';

  func(): void {
    const { db } = this.caller;
    db.werewolf = !db.werewolf;
    this.msg(
      db.werewolf ? 'It tastes of iron. Your teeth feel crowded.' : 'You feel quite yourself.',
    );
  }
}

class PawPrintCmdSet extends CmdSet {
  atCmdsetCreation(): void {
    this.add(CmdDrink);
  }
}

export class PawPrint extends DefaultObject {
  static defaultLocks = 'get:false()';

  defaultCmdsets() {
    return [PawPrintCmdSet];
  }
}

export class Moonrise extends DefaultScript<null> {
  schedule = { hour: 21 };

  atRepeat(): void {
    for (const { puppet } of this.game.connections) {
      if (puppet?.db.werewolf) puppet.msg('|wThe moon is up. You can feel it through the roof.|n');
    }
  }
}

export default definePlugin({
  name: 'werewolves',
  enabled: true,
  commands: [CmdHowl],
  cmdsets: [WolfCmdSet],
  scripts: [Moonrise],
  lockFuncs: { is_night: ({ game }) => isNight(game) },
});
