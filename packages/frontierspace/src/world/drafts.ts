// A hull, or a computer's memory, is stored as one string in an attribute. Work is done on a draft,
// which is stored again only if it comes out different, so what lies idle is never rewritten.
//
// Reading a thousand of them each second would be slow, so a stored draft is kept for next time. It
// is taken off the shelf while in use, and is only trusted while its text is still the attribute's.
// So whether the work throws or the turn is undone later, the next draft is read afresh.
import type { DefaultObject } from '#core';

export const STORED = { category: 'frontierspace', inherit: false } as const;

export type Shelf<Value> = WeakMap<DefaultObject, { text: string; value: Value }>;

export class Drafts<Value> {
  constructor(
    private readonly attribute: string,
    private readonly shelf: Shelf<Value>,
  ) {}

  /** Undefined if nothing is stored. */
  take(obj: DefaultObject, open: (text: string) => Value): Value | undefined {
    const text = obj.attributes.get(this.attribute, STORED);
    if (text === undefined) return undefined;
    if (typeof text !== 'string') throw new TypeError(`Its ${this.attribute} is not text.`);
    const kept = this.shelf.get(obj);
    this.shelf.delete(obj);
    return kept?.text === text ? kept.value : open(text);
  }

  store(obj: DefaultObject, value: Value, text: string): void {
    const before = obj.attributes.get(this.attribute, STORED);
    if (text !== before) obj.attributes.set(this.attribute, text, STORED);
    this.shelf.set(obj, { text: text === before ? before : text, value });
  }

  /** For a draft that is known not to have changed. */
  putBack(obj: DefaultObject, value: Value): void {
    const text = obj.attributes.get(this.attribute, STORED);
    if (typeof text === 'string') this.shelf.set(obj, { text, value });
  }

  erase(obj: DefaultObject): void {
    obj.attributes.remove(this.attribute, STORED);
  }
}
