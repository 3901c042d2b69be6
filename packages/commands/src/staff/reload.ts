import type { Actor } from '#core';
import { StaffCommand } from './staff-command.js';

/** Asks for a reload, whose outcome is sent to the connection that asked. */
export class CmdReload extends StaffCommand<Actor> {
  override key = 'reload';
  override category = 'System';
  override locks = 'cmd:perm(Developer)';
  override help = `
    Load the game's code again.

    Usage:
      reload

    Nobody is disconnected, and nothing typed is lost. If the new code does not
    load you are shown why, and the game goes on as it was.
  `;

  override func(): void {
    this.msg('Reloading...');
    this.game.requestReload(this.connection);
  }
}
