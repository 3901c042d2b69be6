import type { Entity } from '../entities/entity.js';

/** More members than are worth copying at each change. They are sorted when next asked for. */
class Crowd {
  sorted: readonly Entity[] | null = null;
  constructor(readonly members: Set<Entity>) {}
}

const NONE: readonly Entity[] = [];
const LONGEST_LIST = 24;
const SWEEP_AT = 1_000;

/**
 * Finds entities by a key that many may share. They always come oldest first, so that a list reads
 * the same after an undo or a restart.
 */
export class MultiIndex<Key> {
  readonly #buckets = new Map<Key, readonly Entity[] | Crowd>();
  #emptyCount = 0;

  keys(): Key[] {
    return [...this.#buckets].flatMap(([key, bucket]) => (bucket === NONE ? [] : [key]));
  }

  /**
   * A list that later changes do not touch, so it is safe to move things while looping over it. It
   * is the index's own, so game code is given a copy.
   */
  get(key: Key): readonly Entity[] {
    const found = this.#buckets.get(key) ?? NONE;
    if (!(found instanceof Crowd)) return found;
    return (found.sorted ??= [...found.members].sort(oldestFirst));
  }

  /** Any one of those under a key. */
  sample(key: Key): Entity | undefined {
    const found = this.#buckets.get(key) ?? NONE;
    const [sample] = found instanceof Crowd ? found.members : found;
    return sample;
  }

  add(key: Key, entity: Entity): void {
    const found = this.#buckets.get(key);
    if (found === NONE) this.#emptyCount--;
    if (!found) this.#buckets.set(key, [entity]);
    else if (found instanceof Crowd) {
      found.members.add(entity);
      found.sorted = null;
    } else if (found.length >= LONGEST_LIST) {
      this.#buckets.set(key, new Crowd(new Set(found).add(entity)));
    } else if (!found.includes(entity)) {
      const { id } = entity;
      const at = found.findLastIndex((each) => each.id < id) + 1;
      this.#buckets.set(key, found.toSpliced(at, 0, entity));
    }
  }

  remove(key: Key, entity: Entity): void {
    const found = this.#buckets.get(key) ?? NONE;
    if (found instanceof Crowd) {
      if (found.members.delete(entity)) found.sorted = null;
      if (found.members.size === 0) this.#empty(key);
      return;
    }
    const at = found.indexOf(entity);
    if (at === -1) return;
    if (found.length === 1) this.#empty(key);
    else this.#buckets.set(key, found.toSpliced(at, 1));
  }

  // A large Map gets slower each time that one key is deleted and set again, as when a room empties
  // and fills. So empty keys stay, until they are the majority.
  #empty(key: Key): void {
    this.#buckets.set(key, NONE);
    if (++this.#emptyCount < SWEEP_AT || this.#emptyCount < this.#buckets.size / 2) return;
    for (const [each, bucket] of this.#buckets) if (bucket === NONE) this.#buckets.delete(each);
    this.#emptyCount = 0;
  }
}

export function oldestFirst(a: Entity, b: Entity): number {
  return a.id - b.id;
}
