import { escapeMarkup, ranksAtLeast } from '#core';
import { findAccount } from '../account/find-account.js';
import { StaffCommand } from './staff-command.js';

/** Edits the permissions of an account or an object, never above the caller's own rank. */
export class CmdPerm extends StaffCommand {
  override key = 'perm';
  override aliases = ['setperm'];
  override switchOptions = ['account', 'delete'];
  override help = `
    Show, give or take away permissions.

    Usage:
      perm[/delete] *<account> [= <permission>[, <permission>...]]
      perm[/delete] <thing> [= <permission>[, <permission>...]]

    A player's rank is that of their account, so write *Ann or use /account. You
    cannot give a rank above your own, or change anyone who ranks above you.
  `;

  override func(): void {
    const isAccount = this.lhs.startsWith('*') || this.switches.includes('account');
    const name = this.lhs || this.failUsage();
    const target = isAccount ? findAccount(this.caller, name) : this.find(name, { global: true });
    for (const permission of this.rhsList.filter(Boolean)) {
      this.requireRank(target);
      if (!ranksAtLeast(this.caller, permission))
        this.fail(`${escapeMarkup(permission)} is above your own rank.`);
      if (!this.switches.includes('delete')) target.permissions.add(permission);
      else if (!target.permissions.remove(permission))
        this.fail(`${String(target)} does not have ${escapeMarkup(permission)}.`);
    }
    this.msg(
      `Permissions of ${isAccount ? 'the account ' : ''}${String(target)}: ${escapeMarkup(target.permissions.all().join(', ')) || 'none'}`,
    );
  }
}
