import { Refusal, StyledText } from '#core';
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
    const isAllowed = obj?.access(this.caller, 'edit') || obj?.access(this.caller, 'control');
    if (!obj || !isAllowed)
      throw new Refusal('That object is gone, or is no longer yours to change.');
    obj.attributes.set(key, text || undefined, { category });
  }
}
