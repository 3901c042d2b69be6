import { Command } from 'mudlark';

/** It is added to the game in default-cmdsets.ts. `mudlark new command NAME` makes another. */
export class CmdWave extends Command {
  key = 'wave';
  help = `
    Wave to someone in the room.

    Usage:
      wave <someone>
  `;

  func(): void {
    if (!this.args) this.failUsage();
    const friend = this.find(this.args);
    this.msg(`You wave to ${friend.getDisplayName(this.caller)}.`);
    friend.msg(`${this.caller.getDisplayName(friend)} waves to you.`);
  }
}
