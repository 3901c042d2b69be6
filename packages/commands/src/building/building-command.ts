import { closeMarkup, type DefaultObject, type EntityClass, escapeMarkup, MuxCommand } from '#core';

/** What `name;alias;alias:Typeclass` says about an object to be made. */
export interface Blueprint {
  key: string;
  aliases: string[];
  typeclass: EntityClass<DefaultObject>;
}

/** A command for builders, with the helpers that most of them need. */
export class BuildingCommand extends MuxCommand {
  override category = 'Building';
  override locks = 'cmd:perm(Builder)';

  /** Reads `name;alias:Typeclass`. A typeclass that is named must be able to stand for `usual`. */
  protected blueprint(
    text: string,
    role: 'object' | 'room' | 'exit',
    typeName?: string,
  ): Blueprint {
    const [names = '', ...typeParts] = typeName === undefined ? text.split(':') : [text, typeName];
    const [key = '', ...aliases] = names.split(';').map((name) => closeMarkup(name.trim()));
    if (!key) this.fail('It needs a name.');
    const typed = typeParts.join(':').trim();
    const typeclass = typed ? this.typeclassNamed(typed) : this.game.typeclasses[role];
    if (role === 'exit' && typeclass.kind !== 'exit')
      this.fail(`${escapeMarkup(typed)} is not a kind of exit.`);
    return { key, aliases: aliases.filter(Boolean), typeclass };
  }

  protected typeclassNamed(name: string): EntityClass<DefaultObject> {
    const found = this.game.objects.findTypeclass(name);
    return typeof found === 'string' ? this.fail(escapeMarkup(found)) : found;
  }

  /** Makes an object that belongs to the caller. */
  protected build(
    { typeclass, ...names }: Blueprint,
    location: DefaultObject | null,
    destination?: DefaultObject,
  ): DefaultObject {
    const home = location && (this.caller.location ?? null);
    return this.game.objects.create(typeclass, {
      ...names,
      location,
      destination,
      home,
      owner: this.caller,
    });
  }

  /** Makes an exit, and says so. A second exit of the same name is refused, as a likely slip. */
  protected buildExit(blueprint: Blueprint, from: DefaultObject, to: DefaultObject): DefaultObject {
    const twin = from.exits.find(
      (exit) => exit.key.toLowerCase() === blueprint.key.toLowerCase() && this.caller.canSee(exit),
    );
    if (twin) this.fail(`${this.label(from)} already has the exit ${this.label(twin)}.`);
    const exit = this.build(blueprint, from, to);
    this.msg(`Opened ${this.label(exit)}, from ${this.label(from)} to ${this.label(to)}.`);
    return exit;
  }

  /** Where the caller is standing. */
  protected get here(): DefaultObject {
    return this.caller.location ?? this.fail('You are nowhere. Teleport to a room first.');
  }

  /** Finds an object near or far. */
  protected findAnywhere(query: string): DefaultObject {
    return this.find(query, { global: true });
  }

  /** Fails unless the caller passes the object's lock of this type, or its `control` lock. */
  protected require(obj: DefaultObject, type: string): DefaultObject {
    if (obj.access(this.caller, type) || obj.access(this.caller, 'control')) return obj;
    return this.fail(`You may not ${type} ${this.label(obj)}.`);
  }

  /** An object's name and dbref. */
  protected label(obj: DefaultObject): string {
    return `${obj.getDisplayName(this.caller)}(${obj.dbref})`;
  }
}
