import { Command, DefaultObject, DefaultScript, definePlugin } from 'mudlark';
import { EvMenu, type MenuNode } from 'mudlark/evmenu';

export class Kettle extends DefaultScript {
  interval = { seconds: 3 };
  repeats = 2;

  defaults() {
    return { ...super.defaults(), blend: 'plain', warm: false };
  }

  atRepeat(): void {
    if (this.db.warm) {
      const key = `mug of ${this.db.blend} tea`;
      this.game.objects.create(DefaultObject, { key, location: this.obj });
      this.obj.msg(`The kettle whistles. The keeper brings you a ${key}.`);
    } else {
      this.db.warm = true;
      this.obj.msg('The kettle begins to mutter.');
    }
  }
}

export class KeeperMenu extends EvMenu {
  cmdOnExit = null;

  start(): MenuNode<KeeperMenu> {
    return {
      text: 'The keeper puts her head out of a cupboard. "Tea?"',
      options: [
        { desc: 'Smoky', goto: ['brew', 'smoky'] },
        { desc: 'Seaweed', goto: ['brew', 'seaweed'] },
        { key: 'no', desc: 'Not just now', goto: 'decline' },
      ],
    };
  }

  brew(blend: string): MenuNode<KeeperMenu> {
    this.caller.scripts.add(Kettle).db.blend = blend;
    return { text: 'She puts the kettle on.' };
  }

  decline(): MenuNode<KeeperMenu> {
    return { text: 'She writes something in the log.' };
  }
}

class CmdKnock extends Command {
  key = 'knock';
  help = 'Knock for the keeper.';

  func(): void {
    KeeperMenu.open(this.caller, {});
  }
}

export default definePlugin({ name: 'tea', commands: [CmdKnock] });
