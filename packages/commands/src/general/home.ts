import { MuxCommand } from '#core';

/** Moves the caller to its `home`, or else the start room. Loosen `locks` to give it to players. */
export class CmdHome extends MuxCommand {
  override key = 'home';
  // As in Evennia, a way out of anywhere is not something that every game wants to give its players.
  override locks = 'cmd:perm(home) or perm(Builder)';
  override help = `
    Go straight home.

    Usage:
      home
  `;

  override func(): void {
    const home = this.caller.home ?? this.game.startRoom;
    if (home === this.caller.location) this.fail('You are at home already.');
    if (!this.caller.moveTo(home, { moveType: 'teleport' }))
      this.msg('You cannot go home just now.');
  }
}
