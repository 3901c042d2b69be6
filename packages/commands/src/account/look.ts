import { AccountCommand } from './account-command.js';

/** The `look` of someone with no character. It shows the account's `returnAppearance`. */
export class CmdAccountLook extends AccountCommand {
  override key = 'look';
  override aliases = ['l', 'ls'];
  override help = 'List your characters.';

  override func(): void {
    this.msg(this.account.returnAppearance());
  }
}
