import { escapeMarkup } from '#core';
import { BuildingCommand } from './building-command.js';

/** Edits `obj.aliases`, which everyone shares. A player's private names are `CmdNick`'s. */
export class CmdAlias extends BuildingCommand {
  override key = 'alias';
  override aliases = ['setobjalias'];
  override locks = 'cmd:perm(alias) or perm(Builder)';
  override switchOptions = ['delete'];
  override help = `
    Give something more names, which anyone can use.

    Usage:
      alias <thing> [= <alias>[, <alias>...]]
      alias/delete <thing> = <alias>
      alias <thing> =

    With nothing after the =, all of its aliases are removed.
  `;

  override func(): void {
    const obj = this.requireAccess(
      this.findAnywhere(this.lhs || this.failUsage()),
      this.rhs === null ? 'examine' : 'edit',
    );
    if (this.rhs === '') obj.aliases.clear();
    for (const alias of this.rhsList.filter(Boolean)) {
      if (!this.switches.includes('delete')) obj.aliases.add(alias);
      else if (!obj.aliases.remove(alias))
        this.fail(`${this.label(obj)} has no alias "${escapeMarkup(alias)}".`);
    }
    this.msg(
      `Aliases of ${this.label(obj)}: ${escapeMarkup(obj.aliases.all().join(', ')) || 'none'}`,
    );
  }
}
