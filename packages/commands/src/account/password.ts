import { unquote } from '../login/credentials.js';
import { AccountCommand } from './account-command.js';

export class CmdPassword extends AccountCommand {
  override key = 'password';
  override locks = 'cmd:pperm(Player)';
  override secret = true;
  override help = `
    Change your password.

    Usage:
      password <old password> = <new password>
  `;

  // Not the game's argument parser: a password may hold anything, even " to " or a leading slash.
  override parse(): void {}

  override async func(): Promise<void> {
    const { account } = this;
    const { accounts } = this.game;
    const [, old, fresh] = (
      /^(.+?) = (.+)$/.exec(this.args) ??
      /^([^=]+)=(.+)$/.exec(this.args) ??
      []
    ).map((part) => unquote(part.trim()));
    if (!old || !fresh) this.failUsage();
    accounts.checkPassword(fresh);
    if (!(await this.until(accounts.verifyPassword(account, old))))
      this.fail('That is not your old password.');
    account.setPasswordHash(await this.until(accounts.hashPassword(fresh)));
    this.msg('Your password is changed.');
  }
}
