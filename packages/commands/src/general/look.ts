import { MuxCommand } from '#core';

/** Shows what `caller.atLook` gives. To change a description, override `returnAppearance`. */
export class CmdLook extends MuxCommand {
  override key = 'look';
  override aliases = ['l', 'ls'];
  override help = `
    Look around, or at something.

    Usage:
      look [[at] <thing>]
  `;

  override func(): void {
    const { caller } = this;
    const name = this.args.replace(/^at\s+/i, '');
    const target = name ? this.find(name) : (caller.location ?? this.fail('You are nowhere.'));
    caller.msg(caller.atLook(target), { type: 'look' });
  }
}
