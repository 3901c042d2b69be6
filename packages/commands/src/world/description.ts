// World files and prototypes describe objects in the same words. This is that vocabulary, and how a
// description in it is flattened to properties.
import { z } from 'zod';
import { type Game, Refusal } from '#core';
import { joinCategory, splitCategory } from '../building/categories.js';
import { names, text } from '../files/yaml-file.js';
import type { Properties } from './properties.js';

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

/** A description is wrong in one part. `field` says which, so that a file can give the line. */
export class DescriptionError extends Refusal {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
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
    return `${kind}:${joinCategory({ key, category: category?.toLowerCase() })}`;
  };

  if (name !== undefined) properties.name = name.trim();
  if (aliases) properties.aliases = aliases.length > 0 ? asStored(aliases) : undefined;
  if (desc !== undefined) properties['attribute:desc'] = desc;
  if (typeclass !== undefined)
    within('typeclass', () => (properties.typeclass = game.objects.findTypeclass(typeclass)));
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
