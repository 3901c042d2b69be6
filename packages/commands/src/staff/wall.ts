import type { Actor } from '#core';
import { StaffCommand } from './staff-command.js';

/** Broadcasts to the whole game under the name of the caller's account. */
export class CmdWall extends StaffCommand<Actor> {
  override key = 'wall';
  override help = `
    Tell everyone who is connected.

    Usage:
      wall <words>
  `;

  override func(): void {
    const words = this.rawArgs.trim() || this.failUsage();
    this.game.broadcast(`|y${this.account?.key ?? 'The game'} announces:|n ${words}`);
  }
}
