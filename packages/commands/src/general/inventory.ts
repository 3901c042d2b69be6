import { countThings, MuxCommand } from '#core';

/** Lists the contents that the caller can see, counting those that are alike. */
export class CmdInventory extends MuxCommand {
  override key = 'inventory';
  override aliases = ['inv', 'i'];
  override help = `
    List what you carry.

    Usage:
      inventory
  `;

  override func(): void {
    const { caller } = this;
    const carried = countThings(
      caller.contents.filter((thing) => caller.canSee(thing)),
      caller,
    );
    if (carried.length === 0) this.msg('You are carrying nothing.');
    else this.msg(['|wYou are carrying:|n', ...carried].join('\n  '));
  }
}
