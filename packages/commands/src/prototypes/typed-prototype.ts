import { type DefaultObject, escapeMarkup, Refusal } from '#core';
import { isPlainObject } from '../building/plain-data.js';
import { parseValue } from '../building/values.js';
import { type Description, descriptionSchema, descriptionShape } from '../world/description.js';

// Evennia's names for the same things.
const OLD_NAMES: Readonly<Record<string, string>> = { key: 'name', prototype_parent: 'prototype' };
const REFUSED = ['permissions', 'exec', 'home', 'destination'];

/** Reads `{"key": "goblin", "mood": "peckish"}`. As in Evennia, a name that means nothing else is an attribute. */
export function parseTypedPrototype(
  text: string,
  caller: DefaultObject,
): { key: string | undefined; location: string | undefined; description: Description } {
  const typed = parseValue(text, caller);
  if (!isPlainObject(typed))
    throw new Refusal('A prototype is written as a table, such as {"key": "goblin"}.');
  const { prototype_key: key, location, attrs = [], ...rest } = typed;
  if (location !== undefined && typeof location !== 'string')
    throw new Refusal('A location is a name or a #dbref, in quotes.');
  const given: Record<string, unknown> = {};
  const loose: [string, unknown][] = [];
  const named = (name: unknown, category: unknown): string =>
    [name, category ?? []].flat().join(':');

  for (const [typedName, value] of Object.entries(rest)) {
    const name = Object.hasOwn(OLD_NAMES, typedName) ? String(OLD_NAMES[typedName]) : typedName;
    if (REFUSED.includes(name))
      throw new Refusal(`A prototype cannot set "${name}". Do that to the object afterwards.`);
    if (name === 'tags' && Array.isArray(value))
      given.tags = value.map((tag: unknown) => (Array.isArray(tag) ? named(tag[0], tag[1]) : tag));
    else if (Object.hasOwn(descriptionShape, name)) given[name] = value;
    else if (!name.startsWith('prototype_')) loose.push([name, value]);
  }
  for (const attr of [attrs].flat()) {
    if (!Array.isArray(attr))
      throw new Refusal('Each of "attrs" is a list: a name, a value, and perhaps a category.');
    loose.push([named(attr[0], attr[2]), attr[1]]);
  }
  const result = descriptionSchema.safeParse(given);
  if (!result.success)
    throw new Refusal(
      escapeMarkup(
        result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'),
      ),
    );
  const attributes = { ...result.data.attributes, ...Object.fromEntries(loose) };
  return {
    key: typeof key === 'string' ? key : undefined,
    location,
    description: { ...result.data, attributes },
  };
}
