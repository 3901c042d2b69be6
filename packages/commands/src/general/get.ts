import { MuxCommand } from '#core';
import { checkHandling, moveAll, seenAs } from './handling.js';

/** Picks up a stack of things, by way of their `get` lock, `atPreGet` and `atGet`. */
export class CmdGet extends MuxCommand {
  override key = 'get';
  override aliases = ['grab', 'take'];
  override help = `
    Pick something up.

    Usage:
      get [<count>] <thing>
  `;

  override func(): void {
    const { caller } = this;
    if (!this.args) this.fail('Get what?');
    const things = this.findStack(this.args, { among: caller.location?.contents ?? [] });
    if (things.includes(caller)) this.fail('You cannot pick yourself up.');
    for (const thing of things) checkHandling(thing, caller, 'get');
    if (!things.every((thing) => thing.atPreGet(caller))) return;

    moveAll(things, caller, 'get');
    caller.act('$You() $conj(pick up) {things}.', { things: seenAs(things) });
    for (const thing of things) thing.atGet(caller);
  }
}
