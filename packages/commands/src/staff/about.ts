import { type Actor, escapeMarkup, MuxCommand, VERSION } from '#core';

/** Names the game and the version of Mudlark. Override it to add your own credits. */
export class CmdAbout extends MuxCommand<Actor> {
  override key = 'about';
  override aliases = ['version'];
  override help = `
    Say what this game runs on.

    Usage:
      about
  `;

  override func(): void {
    this.msg(
      `|c${escapeMarkup(this.game.config.name)}|n runs on Mudlark ${VERSION}, a free framework for text games (MIT licence).`,
    );
  }
}
