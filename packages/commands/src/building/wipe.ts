import { AttributeCommand } from './attribute-command.js';
import { isReserved } from './categories.js';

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
    const { obj, slots } = this.slots(this.args);
    const all = this.require(obj, 'edit')
      .attributes.all()
      .filter(({ category }) => !isReserved(category));
    const doomed =
      slots.length > 0 ? slots : all.map(({ key, category }) => ({ obj, key, category }));
    for (const slot of doomed) {
      if (!obj.attributes.remove(this.permit(slot, 'edit').key, slot))
        this.fail(`${this.nameOf(slot)} is not set.`);
    }
    this.msg(`Removed ${doomed.length} attribute(s) from ${this.label(obj)}.`);
  }
}
