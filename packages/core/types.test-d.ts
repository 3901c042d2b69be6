// Compiled, and never run. Each expected error is a mistake that must not get past the compiler.
import { type Change, CmdSet, Command, DefaultCharacter, DefaultScript } from 'mudlark';

export class Wolf extends DefaultCharacter {
  defaults() {
    return { ...super.defaults(), bites: 0, pack: [] as Wolf[] };
  }
  atObjectCreation() {
    this.cmdset.add(MoonCmdSet, { persistent: true });
    this.db.pack[0].db.bites++;
    // @ts-expect-error a declared attribute keeps its type
    this.db.bites = 'many';
    // @ts-expect-error an undeclared one is unknown
    this.db.mood.toUpperCase();

    this.delay(5, 'bite', this, 2);
    this.game.tickers.add({ minutes: 1 }, this, 'bite', this, 1);
    this.game.monitors.add(this, 'bites', this, 'noticed');
    // @ts-expect-error the method is misspelt
    this.delay(5, 'bit', this, 2);
    // @ts-expect-error its arguments are wrong
    this.delay(5, 'bite', 'Ann', 2);
    // @ts-expect-error the same for a ticker
    this.game.tickers.add(5, this, 'bit');
  }
  atPreMove() {
    return !this.db.chained;
  }
  bite(_victim: DefaultCharacter, _times: number) {}
  noticed(_change: Change) {}
}

export class CmdBite extends Command<Wolf> {
  key = 'bite';
  func() {
    this.caller.db.bites++;
    this.find(this.args, { typeclass: Wolf }).db.pack.push(this.caller);
  }
}

export class MoonCmdSet extends CmdSet {
  priority = 1;
  when() {
    return this.game.time.now().hour < 3;
  }
  atCmdsetCreation() {
    this.add(CmdBite);
  }
}

export class MoonScript extends DefaultScript {
  interval = { hours: 1 };
  atRepeat() {
    for (const wolf of this.game.objects.all(Wolf)) wolf.db.bites = 0;
  }
}

export class Rabies extends DefaultScript<Wolf> {
  atRepeat() {
    this.obj.db.bites++;
    this.obj.scripts.add(Rabies).pause();
  }
}
