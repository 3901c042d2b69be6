import {
  closeMarkup,
  DefaultAccount,
  type DefaultObject,
  type EntityClass,
  escapeMarkup,
} from '#core';
import { findAccount } from '../account/find-account.js';
import { StaffCommand } from '../staff/staff-command.js';

/** What `name;alias;alias:Typeclass` says about an object to be made. */
export interface Blueprint {
  /** The name before the first `;`. */
  key: string;
  /** The names after it. */
  aliases: string[];
  /** The class after the `:`, or else the game's usual one. */
  typeclass: EntityClass<DefaultObject>;
}

/** What a builder can give attributes and locks to. */
export type ObjectOrAccount = DefaultObject | DefaultAccount;

/** The most objects that one command may make. */
const MAX_MADE = 1_000;

/**
 * A command for builders, with the helpers that most of them need. Those named `find` and `require`
 * fail the command, and say why, when they cannot give what was asked for.
 *
 * @example
 * export class CmdPolish extends BuildingCommand {
 *   key = 'polish';
 *   func() {
 *     const thing = this.findEditable(this.args);
 *     thing.tags.add('shiny');
 *     this.msg(`Polished ${this.label(thing)}.`);
 *   }
 * }
 */
export class BuildingCommand extends StaffCommand {
  override category = 'Building';
  override locks = 'cmd:perm(Builder)';

  /** Reads `name;alias;alias`. */
  protected readNames(text: string): Pick<Blueprint, 'key' | 'aliases'> {
    const [key, ...aliases] = text.split(';').map((name) => closeMarkup(name.trim()));
    return { key: key || this.fail('It needs a name.'), aliases: aliases.filter(Boolean) };
  }

  /** Reads `name;alias:Typeclass`. If `typeName` is given, a colon is just part of the name. */
  protected readBlueprint(
    text: string,
    role: 'object' | 'room' | 'exit',
    typeName?: string,
  ): Blueprint {
    const [names = '', ...typeParts] = typeName === undefined ? text.split(':') : [text, typeName];
    const typed = typeParts.join(':').trim();
    const typeclass = typed ? this.game.objects.findTypeclass(typed) : this.game.typeclasses[role];
    if (role === 'exit' && typeclass.kind !== 'exit')
      this.fail(`${escapeMarkup(typed)} is not a kind of exit.`);
    return { ...this.readNames(names), typeclass };
  }

  /** Makes an object that belongs to the caller. */
  protected build(
    { typeclass, ...names }: Blueprint,
    location: DefaultObject | null,
    destination?: DefaultObject,
  ): DefaultObject {
    const home = location && this.caller.location;
    return this.game.objects.create(typeclass, {
      ...names,
      location,
      destination,
      home,
      owner: this.caller,
    });
  }

  /** Makes an exit, and says so. A second exit of the same name may be a slip, so it is pointed out. */
  protected buildExit(text: string, from: DefaultObject, to: DefaultObject): DefaultObject {
    const blueprint = this.readBlueprint(text, 'exit');
    const twin = this.exitCalled(blueprint.key, from);
    const exit = this.build(blueprint, from, this.requireDestination(to));
    this.msg(`Opened ${this.label(exit)}, from ${this.label(from)} to ${this.label(to)}.`);
    if (twin)
      this.msg(`|yThere is now more than one exit of that name:|n see ${this.label(twin)}.`);
    return exit;
  }

  /** @internal */
  protected exitCalled(name: string, from: DefaultObject): DefaultObject | undefined {
    return from.exits.find(
      (exit) => exit.key.toLowerCase() === name.toLowerCase() && this.caller.canSee(exit),
    );
  }

  /** Fails unless an exit may lead there. Otherwise a builder could walk to where they may not teleport. */
  protected requireDestination(place: DefaultObject): DefaultObject {
    return place.access(this.caller, 'teleport_here')
      ? place
      : this.fail(`You may not send anything to ${this.label(place)}.`);
  }

  /** Fails unless one command may make that many objects, which is from 1 to 1,000. */
  protected requireCount(count: number): number {
    return count >= 1 && count <= MAX_MADE
      ? count
      : this.fail(`You can make from 1 to ${MAX_MADE} at a time.`);
  }

  /** Where the caller is standing. */
  protected get here(): DefaultObject {
    return this.caller.location ?? this.fail('You are nowhere. Teleport to a room first.');
  }

  /** Finds an object near or far. */
  protected findAnywhere(query: string): DefaultObject {
    return this.find(query, { global: true });
  }

  /** Finds an object near or far, or the account that `*name` means. */
  protected findTarget(query: string): ObjectOrAccount {
    return query.startsWith('*') ? findAccount(this.caller, query) : this.findAnywhere(query);
  }

  /**
   * Fails unless the caller passes the object's lock of this type, or its `control` lock. To change
   * something, the caller must also rank at least as high as it does.
   */
  protected requireAccess<T extends ObjectOrAccount>(obj: T, type: string): T {
    if (!obj.access(this.caller, type) && !obj.access(this.caller, 'control'))
      this.fail(`You may not ${type} ${this.label(obj)}.`);
    if (type !== 'examine') this.requireRank(obj);
    return obj;
  }

  /** Finds an object near or far, which the caller must be allowed to edit. */
  protected findEditable(query: string): DefaultObject {
    return this.requireAccess(this.findAnywhere(query), 'edit');
  }

  /** An object's name and dbref, unless it is hidden from the caller and is not theirs. */
  protected label(obj: ObjectOrAccount): string {
    if (obj instanceof DefaultAccount) return `*${String(obj)}`;
    const { caller } = this;
    const isKnown = obj === caller.location || caller.canSee(obj) || obj.access(caller, 'control');
    return isKnown ? `${obj.getDisplayName(caller)}(${obj.dbref})` : 'something';
  }
}
