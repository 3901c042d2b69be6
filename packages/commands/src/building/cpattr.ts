import { AttributeCommand, type Slot } from './attribute-command.js';

export class CmdCpAttr extends AttributeCommand {
  override key = 'cpattr';
  override switchOptions = ['move'];
  override help = `
    Copy an attribute.

    Usage:
      cpattr[/move] [<thing>/]<attribute> = <thing>[/<attribute>][, <thing>...]

    With no first thing, the attribute is your own. With no second attribute, the
    name is the same.
  `;

  override func(): void {
    if (!this.rhs) this.failUsage();
    const [source = this.failUsage()] = this.slots(
      this.lhs.includes('/') ? this.lhs : `me/${this.lhs}`,
    ).slots;
    const value = this.permit(source, 'read').obj.attributes.get(source.key, source);
    if (value === undefined) this.fail(`${this.nameOf(source)} is not set.`);

    const targets = this.rhsList.flatMap((text): Slot[] => {
      const { obj, slots } = this.slots(text);
      return slots.length > 0 ? slots : [{ ...source, obj }];
    });
    // Removed first, in case it is one of its own targets.
    if (this.isMoving) this.permit(source, 'edit').obj.attributes.remove(source.key, source);
    for (const target of targets) {
      this.permit(target, 'edit').obj.attributes.set(target.key, value, target);
      this.msg(
        `${this.isMoving ? 'Moved' : 'Copied'} ${this.nameOf(source)} to ${this.nameOf(target)}.`,
      );
    }
  }

  protected get isMoving(): boolean {
    return this.switches.includes('move');
  }
}
