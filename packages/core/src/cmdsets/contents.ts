import { hash } from 'node:crypto';
import QuickLRU from 'quick-lru';
import type { CmdSet } from './cmdset.js';
import type { CommandSpec } from './command-spec.js';

type Rules = Pick<CmdSet, 'key' | 'priority' | 'mergeType' | 'keyMergeTypes' | 'duplicates'>;

/** All that a merge reads of a set, as it was once filled. Merges are shared, so it never changes. */
export interface Contents extends Readonly<Rules> {
  readonly specs: readonly CommandSpec[];
  /** The same only for sets that merge alike. It is short, because every typed line joins several up. */
  readonly signature: string;
}

// Every player has a set of their own, and nearly all of them hold the same hundred commands.
const shared = new QuickLRU<string, Contents>({ maxSize: 10_000 });
let count = 0;

export function shareContents(set: Rules, specs: readonly CommandSpec[]): Contents {
  const { key, priority, mergeType, duplicates } = set;
  const rules = { key, priority, mergeType, duplicates, keyMergeTypes: { ...set.keyMergeTypes } };
  const description = JSON.stringify(rules) + specs.map((spec) => spec.signature).join();
  const digest = hash('sha1', description, 'base64');
  let contents = shared.get(digest);
  if (!contents) shared.set(digest, (contents = { ...rules, specs, signature: String(++count) }));
  return contents;
}
