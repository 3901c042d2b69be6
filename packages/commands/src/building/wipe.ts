import { AttributeCommand } from './attribute-command.js';
import { isReserved } from './categories.js';

/** Removes attributes, all or none: one that is locked refuses the lot. */
export class CmdWipe extends AttributeCommand {
  override key = 'wipe';
  override locks = 'cmd:perm(wipe) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Remove some of a thing's attributes, or all of them.

    Usage:
      wipe <thing>[/<attribute>[/<attribute>...]]
  `;

  override func(): void {
    const { obj, slots } = this.findSlots(this.args);
    const all = this.requireAccess(obj, 'edit')
      .attributes.all()
      .filter(({ category }) => !isReserved(category));
    const doomed =
      slots.length > 0 ? slots : all.map(({ key, category }) => ({ obj, key, category }));
    for (const slot of doomed) {
      if (!obj.attributes.remove(this.requireSlot(slot, 'edit').key, slot))
        this.fail(`${this.slotLabel(slot)} is not set.`);
    }
    this.msg(`Removed ${doomed.length} attribute(s) from ${this.label(obj)}.`);
  }
}
