import * as defaults from 'mudlark/commands';

/** It inherits the names, locks and help of the default command, and so takes its place. */
export class CmdSampleName extends defaults.CmdLook {
  func() {
    // If the default command refuses, this is taken back with the rest of the turn.
    this.msg('This is your own "sample key".');
    return super.func();
  }
}
