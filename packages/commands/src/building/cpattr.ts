import { AttributeCommand, type AttributeSlot } from './attribute-command.js';

/** Copies attributes between objects or accounts, obeying `attrread` and `attredit`. */
export class CmdCpAttr extends AttributeCommand {
  override key = 'cpattr';
  override locks = 'cmd:perm(cpattr) or perm(Builder)';
  override switchOptions = ['move'];
  override help = `
    Copy an attribute.

    Usage:
      cpattr[/move] [<thing>/]<attribute> = <thing>[/<attribute>][, <thing>...]

    With no first thing, the attribute is your own. With no second attribute, the
    name is the same. Several pair up in order: cpattr lamp/fuel/wick = stove/a/b
  `;

  override func(): void {
    if (!this.rhs) this.failUsage();
    const sources = this.findSlots(this.lhs.includes('/') ? this.lhs : `me/${this.lhs}`).slots;
    const copies = this.rhsList.flatMap((text) => {
      const { obj, slots } = this.findSlots(text);
      if (slots.length > sources.length) this.fail('There are more new names than attributes.');
      return sources.map((source, at) => ({
        source,
        target: slots[at] ?? { ...source, obj },
        value: this.#read(source),
      }));
    });
    // Removed first, in case one is among the targets.
    for (const source of this.isMoving ? sources : [])
      this.requireSlot(source, 'edit').obj.attributes.remove(source.key, source);
    for (const { source, target, value } of copies) {
      this.requireSlot(target, 'edit').obj.attributes.set(target.key, value, target);
      this.msg(
        `${this.isMoving ? 'Moved' : 'Copied'} ${this.slotLabel(source)} to ${this.slotLabel(target)}.`,
      );
    }
  }

  #read(slot: AttributeSlot): unknown {
    const value = this.requireSlot(slot, 'read').obj.attributes.get(slot.key, slot);
    return value === undefined ? this.fail(`${this.slotLabel(slot)} is not set.`) : value;
  }

  /** Whether the original is removed. */
  protected get isMoving(): boolean {
    return this.switches.includes('move');
  }
}
