import * as defaults from 'mudlark/commands';

/** It inherits the names, locks and help of the default command, and so takes its place. */
export class CmdSampleName extends defaults.CmdLook {
  func() {
    this.msg('This is your own "sample key".');
    return super.func();
  }
}
