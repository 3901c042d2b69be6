import { escapeMarkup } from '#core';
import { BuildingCommand, type Target } from './building-command.js';
import { joinCategory, splitCategory } from './categories.js';

/** One attribute of one object or account. */
export interface Slot {
  readonly obj: Target;
  readonly key: string;
  readonly category: string | undefined;
}

/** A building command that names attributes, as `thing/attribute:category`. */
export class AttributeCommand extends BuildingCommand {
  /** Reads `thing/one/another`. With no attribute named, `slots` is empty. */
  protected slots(text: string): { obj: Target; slots: Slot[] } {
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
  protected permit(slot: Slot, action: 'read' | 'edit'): Slot {
    const { obj, key, category } = slot;
    this.require(obj, action === 'read' ? 'examine' : 'edit');
    if (!obj.attributes.access(key, this.caller, `attr${action}`, { category }))
      this.fail(`You may not ${action} ${this.nameOf(slot)}.`);
    return slot;
  }

  protected nameOf({ obj, key, category }: Slot): string {
    return `${this.label(obj)}/${escapeMarkup(joinCategory({ key, category }))}`;
  }
}

/** Letter case counts in code, but a builder who types `Fuel` means the `fuel` that is there. */
function storedKey(obj: Target, typed: string, category: string | undefined): string {
  if (obj.attributes.get(typed, { category }) !== undefined) return typed;
  const known = obj.attributes
    .all()
    .filter((each) => each.category === category?.toLowerCase())
    .map(({ key }) => key);
  return [...known, 'desc'].find((key) => key.toLowerCase() === typed.toLowerCase()) ?? typed;
}
