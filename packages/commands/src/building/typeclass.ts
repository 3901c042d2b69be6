import { escapeMarkup } from '#core';
import { AttributeCommand } from './attribute-command.js';
import { isReserved } from './categories.js';

/** Shows an object's class, or calls `swapTypeclass`, for which the caller needs `control`. */
export class CmdTypeclass extends AttributeCommand {
  override key = 'typeclass';
  override aliases = ['type', 'swap', 'typeclasses'];
  override locks = 'cmd:perm(typeclass) or perm(Builder)';
  override switchOptions = ['list', 'show', 'update', 'force', 'reset'];
  override help = `
    Show or change the class of an object.

    Usage:
      typeclass <thing> [= <Typeclass>]
      typeclass/update <thing>
      typeclass/reset <thing> [= <Typeclass>]
      typeclass/list

    The object keeps its data, and the new class's creation hook is run. /update
    runs that hook again for the class that it has, and /reset first removes its
    attributes, locks and added cmdsets.
  `;

  override func(): void {
    if (this.switches.includes('list') || this.cmdName === 'typeclasses') {
      return this.msg(
        `Typeclasses: ${escapeMarkup(this.game.objects.typeclassNames().join(', '))}`,
      );
    }
    const obj = this.findAnywhere(this.lhs || this.failUsage());
    const isAgain = ['update', 'force', 'reset'].some((name) => this.switches.includes(name));
    if (this.rhs || isAgain) {
      const Class = this.game.objects.findTypeclass(this.rhs || obj.typeclass);
      this.requireAccess(obj, 'control');
      if (obj.constructor === Class && !isAgain)
        this.fail(
          'It has that class already. To run its creation hook again, use typeclass/update.',
        );
      if (this.switches.includes('reset')) {
        for (const { key, category } of obj.attributes.all()) {
          if (!isReserved(category))
            obj.attributes.remove(this.requireSlot({ obj, key, category }, 'edit').key, {
              category,
            });
        }
        obj.locks.clear();
        obj.cmdset.clear();
      }
      obj.swapTypeclass(Class);
    } else this.requireAccess(obj, 'examine');
    this.msg(`${this.label(obj)} has the typeclass ${escapeMarkup(obj.typeclass)}.`);
  }
}
