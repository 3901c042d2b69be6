// A property is one fact about an object, which can be read, compared and written by itself:
//
//   { name: 'lamp', 'tag:light': true, 'lock:get': 'false()', 'attribute:desc': 'Sooty.' }
import { type DefaultObject, Entity, type EntityClass } from '#core';
import { isPlainObject } from '../building/plain-data.js';
import { Ref } from '../files/yaml-file.js';

export type Properties = Record<string, unknown>;

/** Turns the ids in `!ref`s into objects, and back. */
export interface Ids {
  find(id: string): DefaultObject | null;
  /** The same for a Ref and for the object that it means. */
  nameOf(target: Ref | Entity): string;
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

function parts(property: string): [kind: string, key?: string, category?: string] {
  const [kind = '', key, ...category] = property.split(':');
  return [kind, key, category.join(':') || undefined];
}
