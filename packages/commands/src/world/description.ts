// World files and prototypes describe objects in the same words. A description is flattened to
// properties, each of which can be read from an object, compared, and written by itself:
//
//   { name: 'lamp', 'tag:light': true, 'lock:get': 'false()', 'attribute:desc': 'Sooty.' }
import { z } from 'zod';
import { type DefaultObject, Entity, type EntityClass, type Game, Refusal } from '#core';
import { names, Ref, text } from '../files/yaml-file.js';

export const descriptionShape = {
  name: text.optional(),
  typeclass: text.optional(),
  prototype: names.optional(),
  desc: text.optional(),
  aliases: names.optional(),
  tags: names.optional(),
  locks: text.optional(),
  attributes: z
    .record(z.string(), z.unknown(), 'it must be a table of names and values')
    .optional(),
};

export const descriptionSchema = z.strictObject(descriptionShape);

export type Description = z.output<typeof descriptionSchema>;

export type Properties = Record<string, unknown>;

/** Turns the ids in `!ref`s into objects, and back. */
export interface Ids {
  find(id: string): DefaultObject | null;
  /** The same for a Ref and for the object that it means. */
  nameOf(target: Ref | Entity): string;
}

/** A description is wrong in one part. `field` says which, so that a file can give the line. */
export class DescriptionError extends Refusal {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

/** Whether an attribute's or a tag's category is the framework's own, which builders do not see. */
export function isReserved(category: string | undefined): boolean {
  return /^mudlark(-|$)/i.test(category?.trim() ?? '');
}

/** `name:category`, or just `name`. */
export function splitCategory(typed: string): [key: string, category: string | undefined] {
  const [key = '', ...rest] = typed.split(':').map((part) => part.trim());
  const category = rest.join(':') || undefined;
  if (isReserved(category))
    throw new Refusal('Categories that begin with "mudlark" belong to the framework.');
  return [key, category];
}

/** The properties that a description sets by itself, without those of its prototypes. */
export function flatten(
  game: Game,
  { name, typeclass, desc, aliases, tags = [], locks = '', attributes = {} }: Description,
): Properties {
  const properties: Properties = {};
  const within = (field: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      throw error instanceof Refusal ? new DescriptionError(field, error.message) : error;
    }
  };
  const slot = (kind: string, typed: string): string => {
    const [key, category] = splitCategory(typed);
    return `${kind}:${key}${category ? `:${category.toLowerCase()}` : ''}`;
  };

  if (name !== undefined) properties.name = name.trim();
  if (aliases) properties.aliases = aliases.length > 0 ? asStored(aliases) : undefined;
  if (desc !== undefined) properties['attribute:desc'] = desc;
  if (typeclass !== undefined) {
    properties.typeclass = game.objects.findTypeclass(typeclass);
    if (typeof properties.typeclass === 'string')
      throw new DescriptionError('typeclass', properties.typeclass);
  }
  within('tags', () => tags.forEach((tag) => (properties[slot('tag', tag.toLowerCase())] = true)));
  within('locks', () =>
    game
      .parseLocks(locks)
      .forEach(({ type, expression }) => (properties[`lock:${type}`] = expression)),
  );
  within('attributes', () =>
    Object.entries(attributes).forEach(
      ([key, value]) => (properties[slot('attribute', key)] = value),
    ),
  );
  return properties;
}

/** Aliases as an object will hold them. Any other form would look like an edit made in the game. */
function asStored(aliases: readonly string[]): string[] {
  const byName = new Map<string, string>();
  for (const alias of aliases.map((each) => each.trim()))
    if (!byName.has(alias.toLowerCase())) byName.set(alias.toLowerCase(), alias);
  return [...byName.values()];
}

export function readProperty(obj: DefaultObject, property: string): unknown {
  const [kind, key = '', category] = parts(property);
  switch (kind) {
    case 'name':
      return obj.key;
    case 'typeclass':
      return obj.constructor;
    case 'aliases':
      return obj.aliases.all().length > 0 ? obj.aliases.all() : undefined;
    case 'tag':
      return obj.tags.has(key, category) || undefined;
    case 'lock':
      return obj.locks.all().find(({ type, isDefault }) => type === key && !isDefault)?.expression;
    case 'attribute':
      return obj.attributes.get(key, { category, inherit: false });
    default:
      return obj[kind as 'location' | 'home' | 'destination'] ?? undefined;
  }
}

/** Undefined unsets it. */
export function writeProperty(
  obj: DefaultObject,
  property: string,
  wanted: unknown,
  ids: Ids,
): void {
  const [kind, key = '', category] = parts(property);
  const value = mapRefs(wanted, ({ id }) => ids.find(id));
  switch (kind) {
    case 'name':
      if (typeof value === 'string') obj.key = value;
      return;
    case 'typeclass':
      if (value && value !== obj.constructor)
        obj.swapTypeclass(value as EntityClass<DefaultObject>);
      return;
    case 'aliases':
      obj.aliases.clear();
      return obj.aliases.add(...((value ?? []) as string[]));
    case 'tag':
      return void obj.tags[value ? 'add' : 'remove'](key, category);
    case 'lock':
      return typeof value === 'string'
        ? obj.locks.add(`${key}:${value}`)
        : void obj.locks.remove(key);
    case 'attribute':
      return obj.attributes.set(key, value, { category });
    default:
      obj[kind as 'location' | 'home' | 'destination'] = (value ?? null) as DefaultObject | null;
  }
}

/** A property's value as text that is equal when the values are. Undefined stays undefined. */
export function fingerprint(value: unknown, ids: Ids): string | undefined {
  if (typeof value === 'function') return value.name;
  return JSON.stringify(value, (_, each: unknown) => {
    if (each instanceof Ref || each instanceof Entity) return `!ref ${ids.nameOf(each)}`;
    if (each instanceof Map || each instanceof Set)
      return [each.constructor.name, ...(each as Iterable<unknown>)];
    return typeof each === 'bigint' ? `${each}n` : each;
  });
}

/** A copy of plain data with each Ref replaced. */
export function mapRefs(value: unknown, replace: (ref: Ref) => unknown): unknown {
  if (value instanceof Ref) return replace(value);
  if (Array.isArray(value)) return value.map((each) => mapRefs(each, replace));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, mapRefs(each, replace)]),
  );
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

function parts(property: string): [kind: string, key?: string, category?: string] {
  const [kind = '', key, ...category] = property.split(':');
  return [kind, key, category.join(':') || undefined];
}
