import { CmdSet, Command, DefaultObject } from 'mudlark';
import { EvMenu, type MenuNode } from 'mudlark/evmenu';

export class Jukebox extends DefaultObject {
  defaults() {
    return { ...super.defaults(), playing: 'nothing' };
  }

  defaultCmdsets() {
    return [JukeboxCmdSet];
  }
}

export class JukeboxMenu extends EvMenu<{ jukebox: Jukebox }> {
  start(): MenuNode<JukeboxMenu> {
    const options = ['a waltz', 'a reel'].map((tune) => ({
      desc: tune,
      goto: ['play', tune] as const,
    }));
    return { text: `It is playing ${this.state.jukebox.db.playing}.`, options };
  }

  play(tune: string): MenuNode<JukeboxMenu> {
    this.state.jukebox.db.playing = tune;
    return { text: 'Clunk.' };
  }
}

class CmdChoose extends Command {
  key = 'choose';
  declare obj: Jukebox;

  func(): void {
    JukeboxMenu.open(this.caller, { jukebox: this.obj });
  }
}

class JukeboxCmdSet extends CmdSet {
  atCmdsetCreation(): void {
    this.add(CmdChoose);
  }
}
