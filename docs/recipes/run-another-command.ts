import { Command, definePlugin } from 'mudlark';

class CmdPocket extends Command {
  key = 'pocket';

  func(): void {
    if (this.caller.executeCmd(`get ${this.args}`)) this.caller.executeCmd('pose whistles.');
  }
}

export default definePlugin({ name: 'pocket', commands: [CmdPocket] });
