// All that softcode stores. These names and forms are in saved games, so they must not change.

import { type DefaultObject, type Entity, type Game, StyledText } from '#core';

/** The category of softcode's attributes. Their names are in upper case. */
export const CATEGORY = 'softcode';

// Flags decide whose rights code has. The building commands cannot write a category named like this.
const PRIVATE = { category: 'mudlark-softcode', inherit: false };

/** A record that the plugin keeps for itself, on an entity or on the game. */
export class Slot<T> {
  constructor(private readonly key: string) {}

  get(holder: Entity | Game): T | undefined {
    return (holder.attributes.get(this.key, PRIVATE) ?? undefined) as T | undefined;
  }

  holders(game: Game): DefaultObject[] {
    return game.objects.withAttribute(this.key, PRIVATE.category);
  }

  /** Undefined removes it. */
  set(holder: Entity | Game, value: T | undefined): void {
    holder.attributes.set(this.key, value, PRIVATE);
  }
}

/** A plain string, unless it has colours. */
export function toStored(value: StyledText): string | StyledText {
  return value.runs.some((run) => Object.keys(run).length > 1) ? value : value.plain;
}

/** Reads what softcode stored, or a simple value that other code did. */
export function fromStored(value: unknown): StyledText | undefined {
  if (value instanceof StyledText) return value;
  if (typeof value === 'boolean') return StyledText.fromPlain(value ? '1' : '0');
  const isText = typeof value === 'string' || typeof value === 'number';
  return isText ? StyledText.fromPlain(String(value)) : undefined;
}
