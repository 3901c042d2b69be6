import type { Entity } from '../entities/entity.js';

interface Bucket {
  readonly members: Set<Entity>;
  sorted: readonly Entity[] | null;
}

const NONE: readonly Entity[] = Object.freeze([]);

/**
 * Finds entities by a key that many may share. They always come oldest first, so that a list reads
 * the same after an undo or a restart.
 */
export class MultiIndex<Key> {
  // Most names belong to one entity, and a Set for each would double the size of the world.
  readonly #buckets = new Map<Key, Entity | Bucket>();

  keys(): Iterable<Key> {
    return this.#buckets.keys();
  }

  /** A list that later changes do not touch, so it is safe to move things while looping over it. */
  get(key: Key): readonly Entity[] {
    const found = this.#buckets.get(key);
    if (!found) return NONE;
    if (!isBucket(found)) return [found];
    return (found.sorted ??= Object.freeze([...found.members].sort(oldestFirst)));
  }

  add(key: Key, entity: Entity): void {
    const found = this.#buckets.get(key);
    if (!found) this.#buckets.set(key, entity);
    else if (isBucket(found)) {
      found.members.add(entity);
      found.sorted = null;
    } else this.#buckets.set(key, { members: new Set([found, entity]), sorted: null });
  }

  remove(key: Key, entity: Entity): void {
    const found = this.#buckets.get(key);
    if (found === entity) this.#buckets.delete(key);
    else if (found && isBucket(found) && found.members.delete(entity)) {
      found.sorted = null;
      if (found.members.size === 0) this.#buckets.delete(key);
    }
  }
}

export function oldestFirst(a: Entity, b: Entity): number {
  return a.id - b.id;
}

function isBucket(found: Entity | Bucket): found is Bucket {
  return found.constructor === Object;
}
