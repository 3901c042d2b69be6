import { DefaultObject } from 'mudlark';

/** In the game, make one with `create sample name:SampleName`. */
export class SampleName extends DefaultObject {
  // Each of these is saved, and typed, as `this.db.looks` and so on.
  defaults() {
    return { ...super.defaults(), looks: 0 };
  }

  // A hook: this one runs whenever somebody looks at it.
  atDesc(): void {
    this.db.looks += 1;
  }

  getDisplayFooter(): string {
    return this.db.looks === 0 ? 'Nobody has looked at it before.' : 'It has been looked at.';
  }
}
