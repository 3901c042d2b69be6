import { type Actor, MuxCommand } from '#core';

/** Closes the connection with no grace period. It works before login too. */
export class CmdQuit extends MuxCommand<Actor> {
  override key = 'quit';
  override switchOptions = ['all'];
  override help = `
    Leave the game.

    Usage:
      quit[/all]

    With /all, every connection to your account is closed.
  `;

  override func(): void {
    const all = this.switches.includes('all') ? this.account?.connections : undefined;
    const leaving =
      all ?? (this.connection ? [this.connection] : this.fail('Only a player can quit.'));
    for (const connection of leaving) connection.close('Goodbye.');
  }
}
