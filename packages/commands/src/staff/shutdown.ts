import type { Actor } from '#core';
import { StaffCommand } from './staff-command.js';

/** Tells everyone, and then stops the whole game. */
export class CmdShutdown extends StaffCommand<Actor> {
  override key = 'shutdown';
  override category = 'System';
  override locks = 'cmd:perm(Developer)';
  override switchOptions: string[] = [];
  override help = `
    Stop the game. It can be started again only from outside.

    Usage:
      shutdown [<announcement>]
  `;

  override func(): void {
    this.game.broadcast(`|yThe game is shutting down${this.args ? `:|n ${this.args}` : '.|n'}`);
    this.game.requestShutdown();
  }
}
