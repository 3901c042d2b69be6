import { type CmdSet, contentsOf } from './cmdset.js';
import type { Layer } from './gather.js';
import { merge } from './merge.js';

/** What became of one set in a merge. */
export interface MergeStep {
  readonly cmdset: CmdSet;
  /** The keys of its commands that came through. */
  readonly kept: readonly string[];
  /** Its commands that did not, each with the set that hid it. */
  readonly hidden: readonly { readonly key: string; readonly by: CmdSet }[];
}

/** Merges one set more at a time, and notes where each command drops out. */
export function explainMerge(layers: readonly Layer[]): MergeStep[] {
  const results = layers.map((_, top) => merge(layers.slice(0, top + 1)));
  return layers.map(({ set: cmdset }, layer) => {
    const fates = contentsOf(cmdset).specs.map((spec) => {
      const isIn = (top: number): boolean =>
        results[top]?.some((each) => each.spec === spec && each.layer === layer) ?? false;
      return { key: spec.key, by: layers.find((_, top) => top >= layer && !isIn(top))?.set };
    });
    return {
      cmdset,
      kept: fates.filter(({ by }) => !by).map(({ key }) => key),
      hidden: fates.flatMap(({ key, by }) => (by ? { key, by } : [])),
    };
  });
}
