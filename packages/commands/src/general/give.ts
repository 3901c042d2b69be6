import { MuxCommand } from '#core';
import { checkHandling, moveAll, seenAs } from './handling.js';

/** Hands over a stack of things, by way of their `give` lock, `atPreGive` and `atGive`. */
export class CmdGive extends MuxCommand {
  override key = 'give';
  override rhsSplit = ['=', ' to '];
  override help = `
    Hand over something you carry.

    Usage:
      give [<count>] <thing> to <someone>
      give [<count>] <thing> = <someone>
  `;

  override func(): void {
    const { caller } = this;
    if (!this.lhs || !this.rhs) this.failUsage();
    const things = this.findStack(this.lhs, {
      among: caller.contents,
      notFound: 'You are not carrying that.',
    });
    const receiver = this.find(this.rhs);
    if (receiver === caller) this.fail('You have that already.');
    if (receiver === caller.location || receiver.isExit) this.fail('To leave it here, drop it.');
    for (const thing of things) checkHandling(thing, caller, 'give');
    if (!things.every((thing) => thing.atPreGive(caller, receiver))) return;

    moveAll(things, receiver, 'give');
    const seen = seenAs(things);
    this.msg(`You give ${seen(caller)} to ${receiver.getDisplayName(caller)}.`);
    receiver.msg(`${caller.getDisplayName(receiver)} gives you ${seen(receiver)}.`, {
      from: caller,
    });
    for (const thing of things) thing.atGive(caller, receiver);
  }
}
