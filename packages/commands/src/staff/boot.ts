import type { Actor } from '#core';
import { StaffCommand } from './staff-command.js';

/** Closes all of an account's connections, if its `boot` lock allows. */
export class CmdBoot extends StaffCommand<Actor> {
  override key = 'boot';
  override rhsSplit = [':', '='];
  override switchOptions = ['quiet'];
  override help = `
    Disconnect a player. They can log in again; to stop that, see "help ban".

    Usage:
      boot[/quiet] <account> [: <reason>]
  `;

  override func(): void {
    const account = this.findJunior(this.lhs || this.failUsage());
    if (!account.access(this.caller, 'boot')) this.fail(`You may not boot ${account.key}.`);
    if (account.connections.length === 0) this.fail(`${account.key} is not connected.`);
    this.msg(`Booted ${account.key}.`);
    const farewell = `You have been disconnected by the staff${this.rhs ? `: ${this.rhs}` : '.'}`;
    for (const connection of account.connections)
      connection.close(this.switches.includes('quiet') ? undefined : farewell);
  }
}
