// A garden with a unix-style command. Its plants grow with no timer: each works out its stage from a
// stopwatch when somebody looks.
import { CmdSet, DefaultObject, DefaultRoom, definePlugin } from 'mudlark';
import { type ArgumentParser, UnixCommand } from 'mudlark/unix-command';

const MAX_PLANTS = 20;
const STAGES = { 'a bare stalk': 0, 'in leaf': { minutes: 2 }, 'in flower': { minutes: 5 } };

export class Plant extends DefaultObject {
  static defaultLocks = 'get:false()';

  getDisplayDesc(): string {
    return `It is ${this.stopwatches.stage('growth', STAGES) ?? 'a seed'}.`;
  }
}

class CmdPlant extends UnixCommand {
  key = 'plant';
  help = `
    Plant something in the garden.

    Examples:
      |gplant rose|n
      |gplant "sweet pea" --age 3m --hidden|n
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('key', { help: 'what to plant' })
      .addArgument('-a', '--age', { type: 'duration', help: 'how old it is already, such as 3m' })
      .addArgument('--hidden', { action: 'storeTrue', help: 'only you will see it' });
  }

  func(): void {
    const { caller, game } = this;
    const { key, age, hidden } = this.opts;
    if (key.length > 40) this.fail('No seed has so long a name.');
    const location = caller.location ?? this.fail('There is no earth here.');
    const plants = location.contents.filter((thing) => thing instanceof Plant);
    // The oldest goes on the compost heap, so there is always room for a newcomer.
    if (plants.length >= MAX_PLANTS) plants[0].delete();

    const locks = hidden ? 'view:owner()' : '';
    const plant = game.objects.create(Plant, { key, location, locks, owner: caller });
    plant.stopwatches.start('growth', age ?? 0);
    caller.act('$You() $conj(plant) {plant}.', {
      plant: (hearer) => (hearer.canSee(plant) ? plant.getNumberedName(1, hearer) : 'something'),
    });
  }
}

class GardenCmdSet extends CmdSet {
  atCmdsetCreation(): void {
    this.add(CmdPlant);
  }
}

export class Garden extends DefaultRoom {
  defaultCmdsets() {
    return [GardenCmdSet];
  }
}

export default definePlugin({ name: 'garden' });
