import { MuxCommand } from '#core';
import { checkHandling, moveAll, seenAs } from './handling.js';

/** Drops a stack of things, by way of their `drop` lock, `atPreDrop` and `atDrop`. */
export class CmdDrop extends MuxCommand {
  override key = 'drop';
  override help = `
    Put down something you carry.

    Usage:
      drop [<count>] <thing>
  `;

  override func(): void {
    const { caller } = this;
    if (!this.args) this.fail('Drop what?');
    const room = caller.location ?? this.fail('There is nowhere to drop it.');
    const things = this.findStack(this.args, {
      among: caller.contents,
      notFound: 'You are not carrying that.',
    });
    for (const thing of things) checkHandling(thing, caller, 'drop');
    if (!things.every((thing) => thing.atPreDrop(caller))) return;

    moveAll(things, room, 'drop');
    caller.act('$You() $conj(drop) {things}.', { things: seenAs(things) });
    for (const thing of things) thing.atDrop(caller);
  }
}
