import { AttributeCommand } from './attribute-command.js';
import { AttributeEditor } from './attribute-editor.js';

/** Sets `db.desc` on something near, from the line or in the editor. */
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
    const obj = name ? this.find(name) : this.here;
    const slot = this.requireSlot({ obj, key: 'desc', category: undefined }, 'edit');
    if (isEditing) return AttributeEditor.open(this.caller, this.requireSlot(slot, 'read'));
    obj.db.desc = (this.rhs ?? this.args) || undefined;
    this.msg(`Described ${this.label(obj)}.`);
  }
}
