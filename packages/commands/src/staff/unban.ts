import { type Actor, ranksAtLeast } from '#core';
import { bansOf, parseAddress, setBans } from './bans.js';
import { StaffCommand } from './staff-command.js';

/** Lifts a ban, unless someone of a higher rank made it. */
export class CmdUnban extends StaffCommand<Actor> {
  override key = 'unban';
  override switchOptions: string[] = [];
  override help = `
    Lift a ban.

    Usage:
      unban <account, address, or number from "bans">
  `;

  override func(): void {
    const bans = bansOf(this.game);
    const named =
      parseAddress(this.args || this.failUsage()) ?? this.game.accounts.named(this.args);
    const ban =
      bans.find(({ target }) => target === named) ??
      bans[Number(this.args) - 1] ??
      this.fail('There is no such ban.');
    if (!ranksAtLeast(this.caller, ban.rank))
      this.fail('Someone who ranks above you made that ban.');
    setBans(
      this.game,
      bans.filter((each) => each !== ban),
    );
    this.msg('The ban is lifted.');
  }
}
