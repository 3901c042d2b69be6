import * as defaults from 'mudlark/commands';

export class CmdSay extends defaults.CmdSay {
  func(): void {
    if (this.caller.location?.tags.has('windy')) {
      // The wind takes every third word.
      const words = this.args.split(' ');
      this.args = words.map((word, index) => (index % 3 === 2 ? '...' : word)).join(' ');
    }
    super.func();
  }
}
