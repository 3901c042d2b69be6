import { Command, type Connection } from '#core';

/** The `look` of the login screen, which shows the game's `greeting`. */
export class CmdLoginLook extends Command<Connection> {
  override key = 'look';
  override aliases = ['l'];
  override help = 'Show the welcome screen again.';

  override func(): void {
    this.msg(this.game.greeting());
  }
}
