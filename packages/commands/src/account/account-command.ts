import { type Connection, type DefaultAccount, type DefaultObject, MuxCommand } from '#core';

/**
 * A command that is about the player's account. It works in and out of character.
 *
 * @example
 * export class CmdAway extends AccountCommand {
 *   key = 'away';
 *   func() { this.account.db.away = this.args; }
 * }
 */
export class AccountCommand extends MuxCommand<DefaultObject | DefaultAccount> {
  override category = 'Account';

  /** Never null here: with no account behind the caller, the command fails. */
  override get account(): DefaultAccount {
    return super.account ?? this.fail('Only a player can do that.');
  }

  /** The connection that the line was typed on. If there is none, the command fails. */
  protected get typist(): Connection {
    return this.connection ?? this.fail('That has to be typed by the player.');
  }
}
