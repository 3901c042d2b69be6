import { escapeMarkup, stripMarkup } from '#core';
import { askYesNo } from '#evmenu';
import { AccountCommand } from './account-command.js';

/** Deletes a character after asking. Its `atObjectDelete` can still say no. */
export class CmdCharDelete extends AccountCommand {
  override key = 'chardelete';
  override locks = 'cmd:pperm(Player)';
  override help = `
    Delete one of your characters for ever.

    Usage:
      chardelete <full name>
  `;

  override async func(): Promise<void> {
    const { account, typist } = this;
    if (!this.args) this.failUsage();
    const character =
      account.characters.find(
        ({ key }) => stripMarkup(key).toLowerCase() === this.args.toLowerCase(),
      ) ?? this.fail(`You have no character called "${escapeMarkup(this.args)}".`);
    const name = character.getDisplayName(account);
    if (!(await askYesNo(this, `Delete ${name} for ever?`, { default: false })))
      this.fail('Nothing was deleted.');
    typist.msg(character.delete() ? `${name} has been deleted.` : `${name} cannot be deleted.`);
  }
}
