import { Table } from '#core';
import { shortDuration } from '../wording/durations.js';
import { AccountCommand } from './account-command.js';

/** Lists the account's own connections, with their addresses. */
export class CmdSessions extends AccountCommand {
  override key = 'sessions';
  override help = `
    List the connections that are logged in to your account.

    Usage:
      sessions
  `;

  override func(): void {
    const rows = this.account.connections.map((each) => [
      each.address + (each === this.connection ? ' (this one)' : ''),
      shortDuration(each.connectedSeconds),
      each.puppet?.getDisplayName(this.caller) ?? '-',
      each.puppet?.location?.getDisplayName(this.caller) ?? '-',
    ]);
    this.msg(new Table({ headers: ['From', 'On for', 'Playing', 'Where'], rows }));
  }
}
