import {
  DefaultCharacter,
  DefaultExit,
  type DefaultObject,
  DefaultRoom,
  escapeMarkup,
  stripMarkup,
  Table,
} from '#core';
import { EvMore } from '#evmenu';
import type { ArgumentParser } from '#unix-command';
import { findAccount } from '../account/find-account.js';
import { limited, MAX_ROWS } from '../wording/lists.js';
import { splitCategory } from './categories.js';
import { FlaggedCommand } from './flagged-command.js';

/** Searches every object that the caller can see. Override `matches` to filter further. */
export class CmdFind extends FlaggedCommand {
  override key = 'find';
  override aliases = ['search', 'locate'];
  override locks = 'cmd:perm(find) or perm(Builder)';
  override switchOptions = ['room', 'exit', 'char', 'exact', 'startswith', 'loc'];
  override help = `
    Search the whole world.

    Usage:
      find[/switches] <name, #dbref or *account> [= <#from>[-<#to>]]

    The switches are room, exit, char, exact and startswith.
  `;

  #range = [0, Infinity];

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('name', { nargs: '*', help: 'part of a name or an alias' })
      .addArgument('--type', { metavar: 'TYPECLASS', help: 'of this class, or a subclass' })
      .addArgument('--tag', { action: 'append', help: 'with this tag, or tag:category' })
      .addArgument('--in', { metavar: 'PLACE', help: 'inside this, at any depth' })
      .addArgument('-n', '--limit', { type: 'int', default: MAX_ROWS, help: 'how many to list' })
      .addArgument('--room', { action: 'storeTrue', help: 'rooms' })
      .addArgument('--exit', { action: 'storeTrue', help: 'exits' })
      .addArgument('--char', { action: 'storeTrue', help: 'characters' })
      .addArgument('--exact', { action: 'storeTrue', help: 'the whole name' })
      .addArgument('--startswith', { action: 'storeTrue', help: 'the start of the name' });
  }

  protected fromSwitches(): CmdFind['opts'] {
    const [, from, to] = /^#?(\d+)(?:[ -]+#?(\d+))?$/.exec(this.rhs ?? '0') ?? this.failUsage();
    this.#range = [Number(from), Number(to ?? Infinity)];
    return {
      name: [this.lhs || this.failUsage()],
      type: undefined,
      tag: undefined,
      in: undefined,
      limit: MAX_ROWS,
      room: this.hasSwitch('room'),
      exit: this.hasSwitch('exit'),
      char: this.hasSwitch('char'),
      exact: this.hasSwitch('exact'),
      startswith: this.hasSwitch('startswith'),
    };
  }

  override func(): void {
    if (this.opts.limit < 1) this.fail('The limit must be at least 1.');
    const { shown, note } = limited(this.matches(), this.opts.limit);
    if (shown.length === 0) this.fail('Nothing matches.');
    const rows = shown.map((obj) => [
      this.label(obj),
      escapeMarkup(obj.typeclass),
      obj.location && this.caller.canSee(obj.location) ? this.label(obj.location) : '',
    ]);
    if (note) this.msg(note);
    EvMore.show(
      this.connection ?? this.caller,
      new Table({ headers: ['Name', 'Typeclass', 'In'], rows }),
    );
  }

  /** All that fits `opts` and that the caller can see, before any limit. */
  protected matches(): DefaultObject[] {
    const { opts, game, caller } = this;
    const [from = 0, to = Infinity] = this.#range;
    const wanted = opts.name.join(' ').toLowerCase();
    if (wanted.startsWith('*'))
      return findAccount(caller, wanted).characters.filter((each) => caller.canSee(each));
    const fits = (name: string): boolean =>
      opts.exact
        ? name === wanted
        : opts.startswith
          ? name.startsWith(wanted)
          : name.includes(wanted);
    const kinds = [
      opts.room && DefaultRoom,
      opts.exit && DefaultExit,
      opts.char && DefaultCharacter,
    ].filter((kind) => kind !== false);
    const tags = (opts.tag ?? []).map(splitCategory);
    const place = opts.in === undefined ? null : this.findAnywhere(opts.in);
    return game.objects
      .all(opts.type === undefined ? undefined : this.game.objects.findTypeclass(opts.type))
      .filter(
        (obj) =>
          obj.id >= from &&
          obj.id <= to &&
          (kinds.length === 0 || kinds.some((kind) => obj instanceof kind)),
      )
      .filter((obj) => tags.every((tag) => obj.tags.has(...tag)) && (!place || obj.isInside(place)))
      .filter(
        (obj) =>
          !wanted ||
          obj.dbref === wanted ||
          [obj.key, ...obj.aliases.all()].some((name) => fits(stripMarkup(name).toLowerCase())),
      )
      .filter((obj) => caller.canSee(obj));
  }
}
