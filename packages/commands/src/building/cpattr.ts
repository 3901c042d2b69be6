import { AttributeCommand, type Slot } from './attribute-command.js';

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
    const sources = this.slots(this.lhs.includes('/') ? this.lhs : `me/${this.lhs}`).slots;
    const copies = this.rhsList.flatMap((text) => {
      const { obj, slots } = this.slots(text);
      if (slots.length > sources.length) this.fail('There are more new names than attributes.');
      return sources.map((source, at) => ({
        source,
        target: slots[at] ?? { ...source, obj },
        value: this.read(source),
      }));
    });
    // Removed first, in case one is among the targets.
    for (const source of this.isMoving ? sources : [])
      this.permit(source, 'edit').obj.attributes.remove(source.key, source);
    for (const { source, target, value } of copies) {
      this.permit(target, 'edit').obj.attributes.set(target.key, value, target);
      this.msg(
        `${this.isMoving ? 'Moved' : 'Copied'} ${this.nameOf(source)} to ${this.nameOf(target)}.`,
      );
    }
  }

  protected read(slot: Slot): unknown {
    const value = this.permit(slot, 'read').obj.attributes.get(slot.key, slot);
    return value === undefined ? this.fail(`${this.nameOf(slot)} is not set.`) : value;
  }

  protected get isMoving(): boolean {
    return this.switches.includes('move');
  }
}
