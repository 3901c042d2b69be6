import { escapeMarkup } from '#core';
import { BuildingCommand, type ObjectOrAccount } from './building-command.js';
import { joinCategory, splitCategory } from './categories.js';

/** One attribute of one object or account. */
export interface AttributeSlot {
  /** What has the attribute, or is to have it. */
  readonly obj: ObjectOrAccount;
  /** In the letter case of the attribute that is there, if one is. */
  readonly key: string;
  /** Undefined for an attribute of `db`. */
  readonly category: string | undefined;
}

/**
 * A building command that names attributes, as `thing/attribute:category`.
 *
 * @example
 * const [slot] = this.findSlots(this.lhs).slots;
 * if (slot) this.requireSlot(slot, 'edit').obj.attributes.set(slot.key, this.rhs, slot);
 */
export class AttributeCommand extends BuildingCommand {
  /** Reads `thing/one/another`. With no attribute named, `slots` is empty. */
  protected findSlots(text: string): { obj: ObjectOrAccount; slots: AttributeSlot[] } {
    const [name, ...attributes] = text.split('/').map((part) => part.trim());
    const obj = this.findTarget(name || this.failUsage());
    return {
      obj,
      slots: attributes
        .map(splitCategory)
        .map(([key, category]) => ({ obj, key: storedKey(obj, key, category), category })),
    };
  }

  /** Fails unless the locks of both the object and the attribute let the caller do this. */
  protected requireSlot(slot: AttributeSlot, action: 'read' | 'edit'): AttributeSlot {
    const { obj, key, category } = slot;
    this.requireAccess(obj, action === 'read' ? 'examine' : 'edit');
    if (!obj.attributes.access(key, this.caller, `attr${action}`, { category }))
      this.fail(`You may not ${action} ${this.slotLabel(slot)}.`);
    return slot;
  }

  /** Such as `lamp(#12)/fuel:winter`, as markup. */
  protected slotLabel({ obj, key, category }: AttributeSlot): string {
    return `${this.label(obj)}/${escapeMarkup(joinCategory({ key, category }))}`;
  }
}

/** Letter case counts in code, but a builder who types `Fuel` means the `fuel` that is there. */
function storedKey(obj: ObjectOrAccount, typed: string, category: string | undefined): string {
  if (obj.attributes.get(typed, { category }) !== undefined) return typed;
  const known = obj.attributes
    .all()
    .filter((each) => each.category === category?.toLowerCase())
    .map(({ key }) => key);
  return [...known, 'desc'].find((key) => key.toLowerCase() === typed.toLowerCase()) ?? typed;
}
