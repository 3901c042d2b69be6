import { AccountCommand } from './account-command.js';

export class CmdAccountLook extends AccountCommand {
  override key = 'look';
  override aliases = ['l', 'ls'];
  override help = 'List your characters.';

  override func(): void {
    this.msg(this.account.returnAppearance());
  }
}
