import { type Connection, type DefaultAccount, type DefaultObject, MuxCommand } from '#core';

/** A command that is about the player's account. It works in and out of character. */
export class AccountCommand extends MuxCommand<DefaultObject | DefaultAccount> {
  override category = 'Account';

  override get account(): DefaultAccount {
    return super.account ?? this.fail('Only a player can do that.');
  }

  /** The connection that the line was typed on. */
  protected get typist(): Connection {
    return this.connection ?? this.fail('That has to be typed by the player.');
  }
}
