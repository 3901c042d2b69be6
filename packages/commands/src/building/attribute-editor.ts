import { ranksAtLeast, Refusal, StyledText } from '#core';
import { EvEditor } from '#evmenu';
import type { ObjectOrAccount } from './building-command.js';

/** The editor of `desc/edit` and `set/edit`. */
export class AttributeEditor extends EvEditor<{
  obj: ObjectOrAccount | null;
  key: string;
  category: string | undefined;
}> {
  load(): string {
    const { obj, key, category } = this.state;
    const value = obj?.attributes.get(key, { category }) ?? '';
    if (typeof value === 'string' || value instanceof StyledText) return String(value);
    throw new Refusal('That attribute does not hold text.');
  }

  save(text: string): void {
    const { obj, key, category } = this.state;
    const { caller } = this;
    // Asked again, because an editor may be left open for days.
    const isAllowed =
      obj &&
      (obj.access(caller, 'edit') || obj.access(caller, 'control')) &&
      ranksAtLeast(caller, obj) &&
      obj.attributes.access(key, caller, 'attredit', { category });
    if (!isAllowed) throw new Refusal('That object is gone, or is no longer yours to change.');
    obj.attributes.set(key, text || undefined, { category });
  }
}
