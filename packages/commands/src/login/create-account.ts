import { Command, type Connection } from '#core';
import { refuseIfBanned } from '../staff/bans.js';
import { readCredentials } from './credentials.js';

export class CmdCreateAccount extends Command<Connection> {
  override key = 'create';
  override aliases = ['cre', 'cr'];
  override secret = true;
  override help = `
    Make an account, and a character of the same name.

    Usage:
      create <name> <password>
      create "<name with spaces>" <password>
  `;

  override async func(): Promise<void> {
    const { accounts } = this.game;
    if (!this.game.config.accounts.signUp) this.fail('This game is not taking new accounts.');
    refuseIfBanned(this.caller, null);
    const { name, password } = readCredentials(this.args) ?? this.failUsage();
    accounts.checkName(name);
    accounts.checkPassword(password);
    const passwordHash = await this.until(accounts.hashPassword(password));

    const account = accounts.create({ key: name, passwordHash });
    account.createCharacter();
    const typed = account.key.includes(' ') ? `"${account.key}"` : account.key;
    this.msg(
      `The account ${account.key} is ready. To log in, type: |wconnect ${typed} <password>|n`,
    );
  }
}
