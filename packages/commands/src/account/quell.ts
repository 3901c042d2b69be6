import { AccountCommand } from './account-command.js';

/** Sets `account.isQuelled`, or as `unquell` clears it. */
export class CmdQuell extends AccountCommand {
  override key = 'quell';
  override aliases = ['unquell'];
  override locks = 'cmd:pperm(Player)';
  override help = `
    Put your account's rank aside, to try things as a player would.

    Usage:
      quell
      unquell

    While you are quelled, your character has only its own permissions.
  `;

  override func(): void {
    const wanted = this.cmdName !== 'unquell';
    if (this.account.isQuelled === wanted)
      this.fail(wanted ? 'You are quelled already.' : 'You are not quelled.');
    this.account.isQuelled = wanted;
    this.msg(
      wanted
        ? 'You are quelled. Type "unquell" to have your rank back.'
        : 'You have your rank back.',
    );
  }
}
