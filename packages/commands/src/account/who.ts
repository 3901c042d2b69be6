import { type Actor, type Connection, MuxCommand, Table } from '#core';
import { shortDuration } from '../wording/durations.js';

/** Lists the connections that are logged in, with more columns for admins. */
export class CmdWho extends MuxCommand<Actor> {
  override key = 'who';
  override aliases = ['doing'];
  override help = `
    List who is logged in.

    Usage:
      who

    Admins also see what each is playing, where, and from what address. "doing"
    gives them the list as players see it.
  `;

  override func(): void {
    const online = this.game.connections.filter(({ account }) => account);
    const isStaff = this.cmdName !== 'doing' && this.account?.permissions.check('Admin');
    const headers = ['Name', 'On for', 'Idle', ...(isStaff ? ['Playing', 'Where', 'Address'] : [])];
    const rows = online.map((each) => this.#describe(each).slice(0, headers.length));
    this.msg(new Table({ headers, rows }));
    const count = new Set(online.map(({ account }) => account)).size;
    this.msg(count === 1 ? '1 player is logged in.' : `${count} players are logged in.`);
  }

  #describe({ account, puppet, address, connectedSeconds, idleSeconds }: Connection): string[] {
    return [
      account?.key ?? '',
      shortDuration(connectedSeconds),
      shortDuration(idleSeconds),
      puppet?.getDisplayName(this.caller) ?? '-',
      puppet?.location?.getDisplayName(this.caller) ?? '-',
      address,
    ];
  }
}
