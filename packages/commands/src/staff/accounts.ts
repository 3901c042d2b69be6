import { type Actor, escapeMarkup, Table } from '#core';
import { askYesNo, EvMore } from '#evmenu';
import { localTime } from '../wording/times.js';
import { StaffCommand } from './staff-command.js';

/** Lists accounts, or after asking deletes one that does not rank above the caller. */
export class CmdAccounts extends StaffCommand<Actor> {
  override key = 'accounts';
  override aliases = ['account', 'listaccounts'];
  override rhsSplit = [':'];
  override switchOptions = ['delete'];
  override help = `
    List the newest accounts, or delete one.

    Usage:
      accounts [<how many>]
      accounts/delete <account> [: <reason>]

    A deleted account's characters stay in the world, with no owner.
  `;

  override func(): void | Promise<void> {
    if (this.switches.includes('delete')) return this.#remove();
    if (!/^\d{0,4}$/.test(this.args)) this.failUsage();
    const all = this.game.accounts.all();
    const rows = all
      .slice(-(Number(this.args) || 10))
      .map((each) => [
        String(each),
        escapeMarkup(each.permissions.all().join(', ')),
        each.connections.length > 0
          ? 'now'
          : each.lastLogin
            ? localTime(each.lastLogin, this.account)
            : 'never',
      ]);
    this.msg(`There are ${all.length} accounts. The newest:`);
    EvMore.show(
      this.connection ?? this.caller,
      new Table({ headers: ['Account', 'Permissions', 'Last login'], rows }),
    );
  }

  async #remove(): Promise<void> {
    const account = this.findJunior(this.lhs || this.failUsage());
    if (account === this.account || !account.access(this.caller, 'delete'))
      this.fail(`You may not delete ${account.key}.`);
    if (!(await askYesNo(this, `Delete the account ${account.key} for ever?`, { default: false })))
      this.fail('Nothing was deleted.');
    if (this.rhs) account.msg(this.rhs);
    this.msg(
      this.requireRank(account).delete()
        ? `Deleted ${account.key}.`
        : `${account.key} would not be deleted.`,
    );
  }
}
