import { AccountCommand } from './account-command.js';

/** Makes a character, up to the `accounts.characters` setting, which does not bind Developers. */
export class CmdCharCreate extends AccountCommand {
  override key = 'charcreate';
  override locks = 'cmd:pperm(Player)';
  override help = `
    Make another character.

    Usage:
      charcreate <name> [= <description>]
  `;

  override func(): void {
    const { account, game } = this;
    if (!this.lhs) this.failUsage();
    const most = game.config.accounts.characters;
    if (account.characters.length >= most && !account.permissions.check('Developer')) {
      this.fail(
        `This game allows ${most === 1 ? 'one character' : `${most} characters`} for each account.`,
      );
    }
    game.accounts.checkName(this.lhs, account);
    if (game.objects.named(this.lhs).some(({ owner }) => owner === account))
      this.fail('You have a character of that name.');
    const character = account.createCharacter(this.lhs);
    if (this.rhs) character.db.desc = this.rhs;
    this.msg(`${character.key} is ready. To play, type: |wic ${character.key}|n`);
  }
}
