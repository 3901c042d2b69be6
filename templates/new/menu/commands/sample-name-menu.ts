import { Command } from 'mudlark';
import { EvMenu, type MenuNode } from 'mudlark/evmenu';

/** Each method is a node. The state is saved, so a player keeps their place through a reload. */
export class SampleNameMenu extends EvMenu<{ pauses: number }> {
  start(): MenuNode<SampleNameMenu> {
    return {
      text: this.state.pauses === 0 ? 'Left or right?' : 'Well? Left or right?',
      options: [
        { desc: 'Left', goto: ['choose', 'left'] },
        { desc: 'Right', goto: ['choose', 'right'] },
        { key: 'wait', desc: 'Think it over', goto: 'wait' },
      ],
    };
  }

  wait() {
    this.state.pauses += 1;
    return 'start';
  }

  // A node with no options ends the menu.
  choose(side: string): MenuNode<SampleNameMenu> {
    return { text: `You choose ${side}.` };
  }
}

export class CmdSampleNameMenu extends Command {
  key = 'sample key';
  help = 'Open the sample name menu.';

  func(): void {
    SampleNameMenu.open(this.caller, { pauses: 0 });
  }
}
