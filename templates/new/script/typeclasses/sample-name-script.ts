import { DefaultScript } from 'mudlark';

/** In the game, put it on something with `scripts me = SampleNameScript`. */
export class SampleNameScript extends DefaultScript {
  interval = { seconds: 5 };
  // With 0, it would go on for ever.
  repeats = 3;

  defaults() {
    return { ...super.defaults(), ticks: 0 };
  }

  atRepeat(): void {
    this.db.ticks += 1;
    this.obj.msg(`Tick ${this.db.ticks} of sample name.`);
  }
}
