import { Command } from 'mudlark';

export class CmdSampleName extends Command {
  key = 'sample key';
  help = `
    Try something, perhaps on something.

    Usage:
      sample key [<thing>]
  `;

  func(): void {
    if (!this.args) return this.msg('You try "sample key".');
    // If there is no such thing, this tells the player and ends the command.
    const thing = this.find(this.args);
    this.msg(`You try "sample key" on ${thing.getDisplayName(this.caller)}.`);
  }
}
