// Attributes and tags may have a category, which builders and world files write as `name:category`.
import { type DefaultObject, Refusal, type Tag } from '#core';

/** Whether a category is the framework's own, which builders do not see. */
export function isReserved(category: string | undefined): boolean {
  return /^mudlark(-|$)/i.test(category?.trim() ?? '');
}

/** Reads `name:category`, or just `name`. Refuses a reserved category. */
export function splitCategory(typed: string): [key: string, category: string | undefined] {
  const [key = '', ...rest] = typed.split(':').map((part) => part.trim());
  const category = rest.join(':') || undefined;
  if (isReserved(category))
    throw new Refusal('Categories that begin with "mudlark" belong to the framework.');
  return [key, category];
}

export function joinCategory({ key, category }: { key: string; category?: string }): string {
  return category ? `${key}:${category}` : key;
}

/** An entity's tags, without the framework's own. */
export function visibleTags({ tags }: Pick<DefaultObject, 'tags'>): Tag[] {
  return tags.all().filter(({ category }) => !isReserved(category));
}
