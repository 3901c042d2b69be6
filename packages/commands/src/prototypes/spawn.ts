import { escapeMarkup, listOf, ranksAtLeast } from '#core';
import type { ArgumentParser } from '#unix-command';
import { FlaggedCommand } from '../building/flagged-command.js';
import { showValue } from '../building/values.js';
import { limited } from '../wording/lists.js';
import { Prototypes } from './prototypes.js';
import { parseTypedPrototype } from './typed-prototype.js';

const ACTIONS = ['list', 'search', 'show', 'examine', 'save', 'delete', 'update'] as const;

/** Makes objects from `Prototypes`, and saves, lists and deletes those in the database. */
export class CmdSpawn extends FlaggedCommand {
  override key = 'spawn';
  override locks = 'cmd:perm(spawn) or perm(Builder)';
  override switchOptions = [...ACTIONS, 'noloc'];
  override help = `
    Make things from prototypes.

    Usage:
      spawn[/noloc] <prototype>
      spawn {"key": "goblin", "prototype_parent": "monster", "mood": "peckish"}
      spawn/save <name> = {...}
      spawn/list [<part of a name>]
      spawn/show, /delete or /update <prototype>

    Prototypes are also written in the world files. /update brings all that was
    spawned from one up to date, but keeps whatever has been changed on each
    since.
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('prototype', { nargs: '*', help: "a prototype's name" })
      .addArgument('-n', '--count', { type: 'int', default: 1, help: 'how many to make' })
      .addArgument('-t', '--to', { metavar: 'PLACE', help: 'where to put them' })
      .addArgument('--noloc', { action: 'storeTrue', help: 'put them nowhere' })
      .addExclusiveGroup((group) =>
        group
          .addArgument('-l', '--list', { action: 'storeTrue', help: 'list the prototypes' })
          .addArgument('--show', { action: 'storeTrue', help: 'show one' })
          .addArgument('--update', { action: 'storeTrue', help: 'update what was made from one' }),
      );
  }

  protected fromSwitches(): CmdSpawn['opts'] {
    const list = this.hasSwitch('list') || this.hasSwitch('search');
    return {
      prototype: [this.args],
      count: 1,
      to: undefined,
      noloc: this.hasSwitch('noloc'),
      list,
      show: this.hasSwitch('show') || this.hasSwitch('examine'),
      update: this.hasSwitch('update'),
    };
  }

  override func(): void {
    const prototypes = Prototypes.of(this.game).reloaded();
    const name = this.opts.prototype.join(' ');
    if (this.opts.list) {
      const names = prototypes.names().filter((each) => each.includes(name.toLowerCase()));
      return this.msg(
        names.length > 0
          ? `Prototypes: ${escapeMarkup(names.join(', '))}`
          : 'There are no such prototypes.',
      );
    }
    if (!name) this.failUsage();
    if (this.opts.show) this.msg(showValue(prototypes.get(name)));
    else if (this.opts.update) this.#update(prototypes, name);
    else if (this.hasSwitch('save')) this.#save(prototypes);
    else if (this.hasSwitch('delete')) {
      prototypes.get(name);
      prototypes.save(name, undefined);
      this.msg('The prototype is deleted. What was spawned from it stays.');
    } else this.#spawn(prototypes, name);
  }

  #spawn(prototypes: Prototypes, text: string): void {
    const { count, noloc } = this.opts;
    const typed = text.startsWith('{') ? parseTypedPrototype(text, this.caller) : undefined;
    const description = typed?.description ?? { prototype: [text] };
    const to = this.opts.to ?? typed?.location;
    const location = noloc ? null : to ? this.requireDestination(this.findAnywhere(to)) : this.here;
    const made = Array.from({ length: this.requireCount(count) }, () =>
      prototypes.build(description, { location, home: location, owner: this.caller }),
    );
    this.msg(`Spawned ${made.map((obj) => this.label(obj)).join(', ')}.`);
  }

  #save(prototypes: Prototypes): void {
    const isNamed = !this.args.startsWith('{');
    const { key, location, description } = parseTypedPrototype(
      isNamed ? (this.rhs ?? this.failUsage()) : this.args,
      this.caller,
    );
    const name = isNamed
      ? this.lhs
      : (key ?? this.fail('It needs a name: spawn/save <name> = {...}'));
    if (location) this.fail('A saved prototype has no location. Spawn it with --to.');
    const isKnown = prototypes.names().includes(name.toLowerCase());
    const replaced = isKnown ? `, in place of ${showValue(prototypes.get(name))}` : '';
    prototypes.save(name, description);
    this.msg(`Saved the prototype ${escapeMarkup(name)}${replaced}.`);
    const count = prototypes.spawnedFrom(name).filter((obj) => this.caller.canSee(obj)).length;
    if (count > 0) this.msg(`Use spawn/update for the ${count} already made.`);
  }

  #update(prototypes: Prototypes, name: string): void {
    const lines = prototypes.spawnedFrom(name).flatMap((obj) => {
      // A prototype can set locks and the typeclass, which the right to edit does not cover.
      if (!obj.access(this.caller, 'control') || !ranksAtLeast(this.caller, obj))
        return this.caller.canSee(obj) ? `${this.label(obj)}: not yours to edit` : [];
      const { changed, kept } = prototypes.update(obj);
      const parts = Object.entries({ changed, 'kept its own': kept }).filter(
        ([, names]) => names.length > 0,
      );
      return parts.length > 0
        ? `${this.label(obj)}: ${escapeMarkup(parts.map(([what, names]) => `${what} ${listOf(names)}`).join('; '))}`
        : [];
    });
    const { shown, note } = limited(lines);
    this.msg([...shown, note].filter(Boolean).join('\n') || 'There is nothing to update.');
  }
}
