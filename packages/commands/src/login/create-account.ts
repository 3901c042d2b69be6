import { Command, type Connection } from '#core';
import { refuseIfBanned } from '../staff/bans.js';
import { askForNewPassword, readCredentials } from './credentials.js';

/** Signs a player up, if `accounts.signUp` allows, and leaves them at the login screen. */
export class CmdCreateAccount extends Command<Connection> {
  override key = 'create';
  override aliases = ['cre', 'cr'];
  override secret = true;
  override help = `
    Make an account, and a character of the same name.

    Usage:
      create <name> <password>
      create "<name with spaces>" <password>

    Leave the password out to be asked for it, and it will not show as you type.
  `;

  override async func(): Promise<void> {
    const { accounts } = this.game;
    if (!this.game.config.accounts.signUp) this.fail('This game is not taking new accounts.');
    refuseIfBanned(this.caller, null);
    const { name, password: given } = readCredentials(this.args) ?? this.failUsage();
    accounts.checkName(name);
    const password = given ?? (await askForNewPassword(this));
    accounts.checkPassword(password);
    accounts.countSignUp(this.caller);
    const passwordHash = await this.until(accounts.hashPassword(password));

    const account = accounts.create({ key: name, passwordHash });
    account.createCharacter();
    this.caller.oob('Account.Created', { name: account.key });
    const typed = account.key.includes(' ') ? `"${account.key}"` : account.key;
    // Worded to hold for the web form too, which goes straight on to log in.
    this.msg(
      `The account ${account.key} is ready. Any client logs in with: |wconnect ${typed} <password>|n`,
    );
  }
}
