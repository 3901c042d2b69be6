import { askForNewPassword, unquote } from '../login/credentials.js';
import { AccountCommand } from './account-command.js';

/** Changes the player's own password, given the old one. Its line is never logged. */
export class CmdPassword extends AccountCommand {
  override key = 'password';
  override locks = 'cmd:pperm(Player)';
  override secret = true;
  override help = `
    Change your password.

    Usage:
      password
      password <old password> = <new password>

    Alone, it asks for both, and they do not show as you type.
  `;

  // Not the game's argument parser: a password may hold anything, even " to " or a leading slash.
  override parse(): void {}

  override async func(): Promise<void> {
    const { account } = this;
    const { accounts } = this.game;
    const [old, fresh] = this.args
      ? this.#readBoth()
      : [await this.ask('Old password:', { secret: true }), await askForNewPassword(this)];
    accounts.checkPassword(fresh);
    if (!(await this.until(accounts.verifyPassword(account, old))))
      this.fail('That is not your old password.');
    account.setPasswordHash(await this.until(accounts.hashPassword(fresh)));
    this.msg('Your password is changed.');
  }

  #readBoth(): [old: string, fresh: string] {
    const [, old, fresh] = (
      /^(.+?) = (.+)$/.exec(this.args) ??
      /^([^=]+)=(.+)$/.exec(this.args) ??
      []
    ).map((part) => unquote(part.trim()));
    return old && fresh ? [old, fresh] : this.failUsage();
  }
}
