import { definePlugin } from 'mudlark';
import { CmdLook } from 'mudlark/commands';

class CmdLookInTheDark extends CmdLook {
  func(): void {
    if (this.caller.location?.tags.has('dark')) this.fail('It is too dark to see.');
    super.func();
  }
}

export default definePlugin({ name: 'darkness', commands: [CmdLookInTheDark] });
