import { escapeMarkup } from '#core';
import { isPlainObject } from '../world/description.js';
import { AttributeCommand, type Slot } from './attribute-command.js';
import { AttributeEditor } from './desc.js';
import { parseValue, showValue } from './values.js';

const STEP = /\[([^[\]]*)\]/g;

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
    const cut = this.lhs.indexOf('/');
    const path = [...this.lhs.slice(cut).matchAll(STEP)].map(([, step = '']) =>
      step.trim().replace(/^(["'])(.*)\1$/, '$2'),
    );
    const [slot, extra] =
      cut < 0
        ? []
        : this.slots(this.lhs.slice(0, cut) + this.lhs.slice(cut).replace(STEP, '')).slots;
    if (!slot?.key || extra) this.failUsage();
    const { obj, key, category } = slot;
    if (this.switches.includes('edit'))
      return AttributeEditor.open(this.caller, this.permit(this.permit(slot, 'read'), 'edit'));

    const name = this.nameOf(slot) + escapeMarkup(path.map((step) => `[${step}]`).join(''));
    if (this.rhs === null) {
      const value = path.reduce(
        inside,
        this.permit(slot, 'read').obj.attributes.get(key, { category }),
      );
      return this.msg(
        value === undefined ? `${name} is not set.` : `${name} = ${showValue(value)}`,
      );
    }
    this.permit(slot, 'edit');
    const value = this.rhs === '' ? undefined : parseValue(this.rhs, this.caller);
    if (path.length > 0) this.setInside(slot, path, value);
    else if (value !== undefined) obj.attributes.set(key, value, { category });
    else if (!obj.attributes.remove(key, { category })) this.fail(`${name} is not set.`);
    this.msg(value === undefined ? `Removed ${name}.` : `Set ${name} = ${showValue(value)}`);
  }

  private setInside({ obj, key, category }: Slot, path: readonly string[], value: unknown): void {
    const container = path.slice(0, -1).reduce(inside, obj.attributes.get(key, { category }));
    const step = path.at(-1) ?? '';
    if (value === undefined && inside(container, step) === undefined)
      this.fail('There is nothing there to remove.');
    if (Array.isArray(container)) {
      if (step === '+') container.push(value);
      else if (inside(container, step) === undefined)
        this.fail(`That list has ${container.length} item(s), counted from 0.`);
      else container.splice(Number(step), 1, ...(value === undefined ? [] : [value]));
    } else if (container instanceof Map) {
      if (value === undefined) container.delete(keyIn(container, step));
      else container.set(keyIn(container, step), value);
    } else if (!isPlainObject(container))
      this.fail('There is no list or table there to reach into.');
    else if (value === undefined) Reflect.deleteProperty(container, step);
    else container[step] = value;
  }
}

/** Only into plain data: `[constructor]` must not be a way into the program. */
function inside(container: unknown, step: string): unknown {
  if (Array.isArray(container))
    return /^-?\d+$/.test(step) ? container.at(Number(step)) : undefined;
  if (container instanceof Map) return container.get(keyIn(container, step));
  return isPlainObject(container) && Object.hasOwn(container, step) ? container[step] : undefined;
}

function keyIn(map: Map<unknown, unknown>, step: string): unknown {
  return map.has(Number(step)) ? Number(step) : step;
}
