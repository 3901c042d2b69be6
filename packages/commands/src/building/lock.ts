import { DefaultAccount, escapeMarkup } from '#core';
import { BuildingCommand, type ObjectOrAccount } from './building-command.js';

/** Shows or edits locks. A change needs `control` of an object, or `edit` of an account. */
export class CmdLock extends BuildingCommand {
  override key = 'lock';
  override aliases = ['locks'];
  override locks = 'cmd:perm(lock) or perm(Builder)';
  override switchOptions = ['delete', 'view'];
  override help = `
    Say who may do what to something.

    Usage:
      lock <thing> = <type>:<rule>[;<type>:<rule>...]
      lock <thing>[/<type>]
      lock/delete <thing>/<type>

    A rule joins lock functions with and, or, not and parentheses. Deleting a lock
    brings back the typeclass's own, if it has one of that type. For an account,
    write *name.

    Example:
      lock anvil = get:attr_gt(strength, 50) or perm(Builder)
  `;

  override func(): void {
    const [name, type] = this.lhs.split('/').map((part) => part.trim().toLowerCase());
    const isDeleting = this.switches.includes('delete');
    if (!name || (isDeleting && !type) || this.rhs === '' || (this.rhs && type)) this.failUsage();
    const obj = this.findTarget(name);
    if (!isDeleting && !this.rhs) return this.#show(this.requireAccess(obj, 'examine'), type);

    // Nobody owns an account, so it has no `control` lock.
    this.requireAccess(obj, obj instanceof DefaultAccount ? 'edit' : 'control');
    if (this.rhs) {
      obj.locks.add(this.rhs);
      this.msg(`Locked ${this.label(obj)}: ${escapeMarkup(this.rhs)}`);
    } else if (type && obj.locks.remove(type)) this.#show(obj, type);
    else this.fail(`${this.label(obj)} has no such lock of its own.`);
  }

  #show(obj: ObjectOrAccount, only?: string): void {
    const lines = obj.locks
      .all()
      .filter(({ type }) => !only || type === only)
      .map(
        ({ type, expression, isDefault }) =>
          `  ${escapeMarkup(`${type}:${expression}`)}${isDefault ? ' |x(default)|n' : ''}`,
      );
    this.msg(
      [
        `Locks on ${this.label(obj)}:`,
        ...(lines.length > 0 ? lines : ['  none of that type']),
      ].join('\n'),
    );
  }
}
