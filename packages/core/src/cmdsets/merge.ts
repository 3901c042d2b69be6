import QuickLRU from 'quick-lru';
import { contentsOf } from './cmdset.js';
import type { CommandSpec } from './command-spec.js';
import type { Layer } from './gather.js';

/** A command that survived the merge, and the place in the stack of the set that it came from. */
export interface MergedCommand {
  readonly spec: CommandSpec;
  readonly layer: number;
}

/** Lays each set, lowest first, on the result so far. */
export function merge(layers: readonly Layer[]): MergedCommand[] {
  let result: MergedCommand[] = [];
  layers.forEach((upper, layer) => {
    const set = contentsOf(upper.set);
    const own = set.specs.map((spec) => ({ spec, layer }));
    const previous = layers[layer - 1];
    if (!previous) {
      result = set.mergeType === 'Remove' ? [] : own;
      return;
    }
    const below = contentsOf(previous.set);
    const special = Object.hasOwn(set.keyMergeTypes, below.key) && set.keyMergeTypes[below.key];
    const matchesOwn = matcherOf(own);
    switch (special || set.mergeType) {
      case 'Replace':
        result = own;
        break;
      case 'Intersect':
        result = own.filter(matcherOf(result));
        break;
      case 'Remove':
        result = result.filter((lower) => !matchesOwn(lower));
        break;
      case 'Union':
        result = result
          .filter((lower) => !matchesOwn(lower) || standsBeside(upper, layers[lower.layer]))
          .concat(own);
    }
  });
  return result;
}

function matcherOf(commands: readonly MergedCommand[]): (command: MergedCommand) => boolean {
  const names = new Set(commands.flatMap(({ spec }) => spec.names));
  return ({ spec }) => spec.names.some((name) => names.has(name));
}

function standsBeside(upper: Layer, lower: Layer | undefined): boolean {
  const { priority, duplicates } = contentsOf(upper.set);
  if (!lower || contentsOf(lower.set).priority !== priority) return false;
  return duplicates ?? (upper.isNearby && lower.isNearby && upper.set.obj !== lower.set.obj);
}

/**
 * Remembers merges by the shape of the stack, so that everyone in like surroundings shares one. A
 * result names a set by its place, never by its owner: two identical buttons in two rooms share a
 * merge, and each still answers for itself.
 */
export class MergeCache<Result> {
  readonly #results = new QuickLRU<string, Result>({ maxSize: 2_000 });

  constructor(private readonly prepare: (merged: MergedCommand[]) => Result) {}

  get(layers: readonly Layer[]): Result {
    const owners = new Map<object, number>();
    let shape = '';
    for (const { set, isNearby } of layers) {
      if (!owners.has(set.obj)) owners.set(set.obj, owners.size);
      shape += `${isNearby ? owners.get(set.obj) : ''}:${contentsOf(set).signature} `;
    }
    let result = this.#results.get(shape);
    if (!result) this.#results.set(shape, (result = this.prepare(merge(layers))));
    return result;
  }
}
