// A shopkeeper with a menu. The command hands the menu its own object, as typed state.
import { CmdSet, Command, DefaultObject, definePlugin } from 'mudlark';
import { Prototypes } from 'mudlark/commands';
import { EvMenu, type MenuNode } from 'mudlark/evmenu';

const pence = (count: number): string => (count === 1 ? 'a penny' : `${count} pence`);

export class Shopkeeper extends DefaultObject {
  static defaultLocks = 'get:false()';

  defaults() {
    return { ...super.defaults(), wares: {} as Record<string, number>, takings: 0 };
  }

  defaultCmdsets() {
    return [ShopCmdSet];
  }
}

export class ShopMenu extends EvMenu<{ keeper: Shopkeeper }> {
  start(): MenuNode<ShopMenu> {
    const wares = Object.entries(this.state.keeper.db.wares);
    return {
      text: `"What will it be?" You have ${this.purse.length > 0 ? pence(this.purse.length) : 'no money'}.`,
      help: 'Type the number of what you want. There is money to be found on the foreshore.',
      list: wares.map(([ware, price]) => ({
        desc: `${ware}, ${pence(price)}`,
        goto: ['buy', ware, price],
      })),
      options: [{ key: ['bye', 'b'], desc: 'Nothing today', goto: 'bye' }],
    };
  }

  buy(ware: string, price: number) {
    if (this.purse.length < price) this.fail('"Come back when the river has been kinder."');
    for (const coin of this.purse.slice(0, price)) coin.delete();
    this.state.keeper.db.takings += price;
    const bought = Prototypes.of(this.game).spawn(ware, { location: this.caller });
    this.msg(`You buy ${bought.getNumberedName(1, this.caller)}.`);
    return 'start';
  }

  bye(): MenuNode<ShopMenu> {
    return { text: '"Mind the step."' };
  }

  private get purse(): DefaultObject[] {
    return this.caller.contents.filter((thing) => thing.tags.has('money'));
  }
}

class CmdTalk extends Command {
  key = 'talk';
  help = 'Talk to the shopkeeper.';
  declare obj: Shopkeeper;

  func(): void {
    ShopMenu.open(this.caller, { keeper: this.obj });
  }
}

class ShopCmdSet extends CmdSet {
  atCmdsetCreation(): void {
    this.add(CmdTalk);
  }
}

export default definePlugin({ name: 'shop' });
