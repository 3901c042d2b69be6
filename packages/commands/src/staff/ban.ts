import { type Actor, DateTime, RANKS, ranksAtLeast, Table } from '#core';
import { localTime } from '../wording/times.js';
import { banNotice, banOn, bansOf, parseAddress, setBans } from './bans.js';
import { StaffCommand } from './staff-command.js';

/** Bans an account or a range of addresses, and disconnects whoever that covers. */
export class CmdBan extends StaffCommand<Actor> {
  override key = 'ban';
  override aliases = ['bans'];
  // An IPv6 address has colons of its own.
  override rhsSplit = [' : ', ': ', '='];
  override switchOptions = ['name', 'ip'];
  override help = `
    Keep someone out, or list the bans.

    Usage:
      ban <account or address> [: <reason>]
      bans

    An address may be a range, as 203.0.113.* or 203.0.113.0/24. Nobody can log in
    or make an account from a banned address, unless they rank above you.
  `;

  override parse(): void {
    // A bare colon divides too, unless what comes first is an address.
    const [first = ''] = this.rawArgs
      .replace(/^\/\S+/, '')
      .trim()
      .split(/[ =]/);
    if (!parseAddress(first)) this.rhsSplit = [...this.rhsSplit, ':'];
    super.parse();
  }

  override func(): void {
    const { game } = this;
    if (!this.lhs) return this.#list();
    const target = parseAddress(this.lhs) ?? this.findJunior(this.lhs);
    if (bansOf(game).some((ban) => ban.target === target)) this.fail('That is banned already.');
    const rank = RANKS.findLast((each) => ranksAtLeast(this.caller, each)) ?? 'Guest';
    setBans(game, [
      ...bansOf(game),
      { target, reason: this.rhs ?? '', since: game.time.realNow().toMillis(), rank },
    ]);
    if (target === this.account || (this.connection && banOn(this.connection, this.account)))
      this.fail('That would ban you too.');

    for (const connection of game.connections) {
      const ban = connection.account && banOn(connection, connection.account);
      if (ban) connection.close(banNotice(ban));
    }
    this.msg(`Banned ${typeof target === 'string' ? target : target.key}.`);
  }

  #list(): void {
    const rows = bansOf(this.game).map(({ target, since, reason }, at) => [
      at + 1,
      typeof target === 'string' ? target : (target?.key ?? ''),
      localTime(DateTime.fromMillis(since), this.account),
      reason,
    ]);
    this.msg(
      rows.length > 0
        ? new Table({ headers: ['No.', 'Banned', 'Since', 'Reason'], rows })
        : 'Nobody is banned.',
    );
  }
}
