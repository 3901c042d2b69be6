import { Command, type Connection } from '#core';
import { readCredentials } from './credentials.js';
import { connectAsGuest } from './guests.js';

export class CmdConnect extends Command<Connection> {
  override key = 'connect';
  override aliases = ['conn', 'con', 'co'];
  override secret = true;
  override help = `
    Log in to your account.

    Usage:
      connect <name> <password>
      connect "<name with spaces>" <password>
      connect guest
  `;

  override async func(): Promise<void> {
    if (this.args.toLowerCase() === 'guest') return connectAsGuest(this.caller);
    const { name, password } = readCredentials(this.args) ?? this.failUsage();
    const account = this.game.accounts.named(name);
    const isRight = await this.until(this.game.accounts.verifyPassword(account, password));
    if (account && isRight) {
      this.caller.login(account);
      return;
    }
    // Not the name as typed: people do type their password in its place.
    this.game.log.info({ account: account?.key, address: this.caller.address }, 'A login failed.');
    account?.atFailedLogin(this.caller);
    this.msg('That name and password do not go together.');
  }
}
