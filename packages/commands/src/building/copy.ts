import type { DefaultObject } from '#core';
import type { ArgumentParser } from '#unix-command';
import { FlaggedCommand } from './flagged-command.js';

/** Calls `obj.copy`, unless the original has an attribute that the caller may not read. */
export class CmdCopy extends FlaggedCommand {
  override key = 'copy';
  override locks = 'cmd:perm(copy) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Copy something, with all but its contents and its scripts.

    Usage:
      copy <original> [= <name>[;<alias>...][:<place>][, <name>...]]

    With no name, one copy of a lamp is called lamp_copy. Only an admin's copies
    keep the original's permissions.
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('original', { help: 'what to copy' })
      .addArgument('names', { nargs: '*', help: 'a name for each copy' })
      .addArgument('-n', '--count', { type: 'int', default: 1, help: 'how many of each' })
      .addArgument('-t', '--to', { metavar: 'PLACE', help: 'where to put them' });
  }

  protected fromSwitches(): CmdCopy['opts'] {
    return {
      original: this.lhs || this.failUsage(),
      names: this.rhsList.filter(Boolean),
      count: 1,
      to: undefined,
    };
  }

  override func(): void {
    const { names, count, to } = this.opts;
    const original = this.requireRank(
      this.requireAccess(this.findAnywhere(this.opts.original), 'examine'),
    );
    // The copy would be the caller's own, so they could unlock what they may not read.
    const locked = original.attributes
      .all()
      .find(
        ({ key, category }) =>
          !original.attributes.access(key, this.caller, 'attrread', { category }),
      );
    if (locked) this.fail(`${this.label(original)} has attributes that you may not read.`);
    this.requireCount(count * (names.length || 1));

    for (const text of names.length > 0 ? names : ['']) {
      const [name, place = to] = text.split(':');
      const isBeside = !name && !place && count === 1;
      const location = place ? this.findAnywhere(place) : original.location;
      const options = {
        ...(name && this.readNames(name)),
        ...(isBeside && this.namesForCopy(original)),
        location: location && this.requireDestination(location),
        owner: this.caller,
      };
      const copies = Array.from({ length: count }, () => original.copy(options));
      // Whoever owns a thing can force it, and so would have the use of its permissions.
      if (!this.caller.permissions.check('Admin'))
        for (const copy of copies) copy.permissions.clear();
      const labels = copies.map((copy) => this.label(copy));
      this.msg(`Copied ${this.label(original)} to ${labels.join(', ')}.`);
    }
  }

  /** Names that tell a copy from the original that it lies beside. */
  protected namesForCopy({ key, aliases }: DefaultObject): { key: string; aliases: string[] } {
    return { key: `${key}_copy`, aliases: aliases.all().map((alias) => `${alias}_copy`) };
  }
}
