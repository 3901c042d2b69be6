// A feature in one file. It is installed by being in this folder, and removed by leaving it.
import { Command, definePlugin } from 'mudlark';

class CmdSampleName extends Command {
  key = 'sample key';
  help = 'Try the sample name plugin.';

  func(): void {
    this.msg('The sample name plugin is working.');
  }
}

// It can also bring cmdsets, lockFuncs, scripts, help, world files and events.
export default definePlugin({
  // The classes that this file exports are stored under this name, so never change it.
  name: 'sample-name',
  commands: [CmdSampleName],
});
