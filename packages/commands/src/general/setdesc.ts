import { Command } from '#core';

/** Sets the caller's own `db.desc`, with no need of a builder's rights. */
export class CmdSetDesc extends Command {
  override key = 'setdesc';
  override help = `
    Say what others see when they look at you.

    Usage:
      setdesc <description>
  `;

  override func(): void {
    this.caller.db.desc = this.args || this.failUsage();
    this.msg('Your description is set.');
  }
}
