import { type DefaultObject, escapeMarkup } from '#core';
import { BuildingCommand } from './building-command.js';
import { parseValue, showValue } from './values.js';

export class CmdSetAttribute extends BuildingCommand {
  override key = 'set';
  override switchOptions: string[] = [];
  override help = `
    Set, show or remove an attribute.

    Usage:
      set <thing>/<attribute>[:<category>] = <value>
      set <thing>/<attribute>[:<category>]
      set <thing>/<attribute>[:<category>] =

    A value may be text, a number, true, false, null, a #dbref, a [list] or a {"table": 1}. Put text
    in quotes if it looks like one of the others.
  `;

  override func(): void {
    const [, name, key, category] =
      /^([^/]+)\/([^:]+)(?::(.+))?$/.exec(this.lhs)?.map((part?: string) => part?.trim()) ?? [];
    if (!name || !key) this.failUsage();
    const obj = this.require(this.findAnywhere(name), this.rhs === null ? 'examine' : 'edit');
    const where = `${this.label(obj)}/${escapeMarkup(key + (category ? `:${category}` : ''))}`;
    this.checkAttribute(obj, key, category, where);

    if (this.rhs === null) {
      const value = obj.attributes.get(key, { category });
      this.msg(value === undefined ? `${where} is not set.` : `${where} = ${showValue(value)}`);
    } else if (this.rhs === '') {
      this.msg(
        obj.attributes.remove(key, { category }) ? `Removed ${where}.` : `${where} is not set.`,
      );
    } else {
      const value = parseValue(this.rhs, this.caller);
      obj.attributes.set(key, value, { category });
      this.msg(`Set ${where} = ${showValue(value)}`);
    }
  }

  private checkAttribute(
    obj: DefaultObject,
    key: string,
    category: string | undefined,
    where: string,
  ): void {
    const [type, verb] = this.rhs === null ? ['attrread', 'read'] : ['attredit', 'change'];
    if (!obj.attributes.access(key, this.caller, type, { category }))
      this.fail(`You may not ${verb} ${where}.`);
  }
}
