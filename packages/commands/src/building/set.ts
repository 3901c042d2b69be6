import { escapeMarkup } from '#core';
import { AttributeCommand, type AttributeSlot } from './attribute-command.js';
import { AttributeEditor } from './attribute-editor.js';
import { getInside, setInside } from './plain-data.js';
import { parseValue, showValue } from './values.js';

const STEP = /\[([^[\]]*)\]/g;

/** Sets one attribute. The value is read as JSON5 or a Python literal, and never run. */
export class CmdSetAttribute extends AttributeCommand {
  override key = 'set';
  override locks = 'cmd:perm(set) or perm(Builder)';
  override switchOptions = ['edit'];
  override help = `
    Set, show or remove an attribute.

    Usage:
      set <thing>/<attribute>[:<category>] = <value>
      set <thing>/<attribute>[:<category>]
      set <thing>/<attribute>[:<category>] =
      set/edit <thing>/<attribute>
      set *<account>/<attribute> = <value>

    A value may be text, a number, true, false, null, a #dbref, a [list] or a
    {"table": 1}. Put text in quotes if it looks like one of the others.

    Brackets reach inside a value, and [+] adds to a list:
      set chest/loot[0]["weight"] = 3
      set chest/loot[+] = "ruby"
  `;

  override func(): void {
    const { slot, path } = this.#readLeft();
    const { obj, key, category } = slot;
    if (this.switches.includes('edit'))
      return AttributeEditor.open(
        this.caller,
        this.requireSlot(this.requireSlot(slot, 'read'), 'edit'),
      );

    const name = this.slotLabel(slot) + escapeMarkup(path.map((step) => `[${step}]`).join(''));
    if (this.rhs === null) {
      const value = getInside(
        this.requireSlot(slot, 'read').obj.attributes.get(key, { category }),
        path,
      );
      return this.msg(
        value === undefined ? `${name} is not set.` : `${name} = ${showValue(value)}`,
      );
    }
    this.requireSlot(slot, 'edit');
    const value = this.rhs === '' ? undefined : parseValue(this.rhs, this.caller);
    if (path.length > 0) setInside(obj.attributes.get(key, { category }), path, value);
    else if (value !== undefined) obj.attributes.set(key, value, { category });
    else if (!obj.attributes.remove(key, { category })) this.fail(`${name} is not set.`);
    this.msg(value === undefined ? `Removed ${name}.` : `Set ${name} = ${showValue(value)}`);
  }

  /** Reads `thing/attribute[step][step]`. The thing's own name may hold brackets. */
  #readLeft(): { slot: AttributeSlot; path: string[] } {
    const [, name = '', rest = ''] = /^([^/]*)(\/.*)$/s.exec(this.lhs) ?? this.failUsage();
    const [slot, extra] = this.findSlots(name + rest.replace(STEP, '')).slots;
    if (!slot?.key || extra) this.failUsage();
    const path = [...rest.matchAll(STEP)].map(([, step = '']) =>
      step.trim().replace(/^(["'])(.*)\1$/, '$2'),
    );
    return { slot, path };
  }
}
