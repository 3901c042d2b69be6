import type { Actor } from '#core';
import { unquote } from '../login/credentials.js';
import { StaffCommand } from './staff-command.js';

/** Resets another's password without the old one. The log says whose, and never what to. */
export class CmdUserPassword extends StaffCommand<Actor> {
  override key = 'userpassword';
  override secret = true;
  override help = `
    Give a player a new password.

    Usage:
      userpassword <account> = <password>
  `;

  override async func(): Promise<void> {
    const [, name, typed] = /^([^=]+)=(.+)$/.exec(this.args) ?? [];
    if (!name || !typed) this.failUsage();
    const { accounts, log } = this.game;
    const [account, password] = [this.findJunior(name), unquote(typed.trim())];
    accounts.checkPassword(password);
    account.setPasswordHash(await this.until(accounts.hashPassword(password)));
    this.game.afterCommit(() =>
      log.info({ by: this.account?.key, of: account.key }, 'A password was reset.'),
    );
    this.msg(`${account.key} has a new password.`);
    if (account !== this.account) account.msg('The staff have given your account a new password.');
  }
}
