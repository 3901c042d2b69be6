import { AccountCommand } from './account-command.js';

/** Stops puppeting on this connection alone, and shows the account's `returnAppearance`. */
export class CmdOoc extends AccountCommand {
  override key = 'ooc';
  override aliases = ['unpuppet'];
  override help = `
    Step out of your character, staying logged in.

    Usage:
      ooc
  `;

  override func(): void {
    const { account, typist } = this;
    if (!typist.puppet) this.fail('You are out of character already.');
    typist.stopPuppeting();
    typist.msg(account.returnAppearance());
  }
}
