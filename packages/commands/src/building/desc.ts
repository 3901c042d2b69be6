import { Refusal, StyledText } from '#core';
import { EvEditor } from '#evmenu';
import { AttributeCommand } from './attribute-command.js';
import type { Target } from './building-command.js';

export class CmdDesc extends AttributeCommand {
  override key = 'desc';
  override aliases = ['describe'];
  override locks = 'cmd:perm(desc) or perm(Builder)';
  override switchOptions = ['edit'];
  override help = `
    Describe something, or the room that you are in.

    Usage:
      desc [<thing> =] <description>
      desc/edit [<thing>]
  `;

  override func(): void {
    const isEditing = this.switches.includes('edit');
    if (isEditing ? this.rhs !== null : !this.args) this.failUsage();
    const name = isEditing ? this.args : this.rhs === null ? '' : this.lhs;
    const { obj } = this.permit(
      { obj: name ? this.find(name) : this.here, key: 'desc', category: undefined },
      'edit',
    );
    if (isEditing)
      return AttributeEditor.open(this.caller, { obj, key: 'desc', category: undefined });
    obj.db.desc = (this.rhs ?? this.args) || undefined;
    this.msg(`Described ${this.label(obj)}.`);
  }
}

/** The editor of `desc/edit` and `set/edit`. */
export class AttributeEditor extends EvEditor<{
  obj: Target | null;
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
