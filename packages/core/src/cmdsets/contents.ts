import { hash } from 'node:crypto';
import QuickLRU from 'quick-lru';
import type { CmdSet } from './cmdset.js';
import type { CommandSpec } from './command-spec.js';

/** The commands in a set. */
export interface Contents {
  readonly specs: readonly CommandSpec[];
  /** The same only for sets that merge alike. It is short, because every typed line joins several up. */
  readonly signature: string;
}

export const NO_CONTENTS: Contents = { specs: [], signature: '' };

// Every player has a set of their own, and nearly all of them hold the same hundred commands.
const shared = new QuickLRU<string, Contents>({ maxSize: 10_000 });
let count = 0;

export function shareContents(set: CmdSet, specs: readonly CommandSpec[]): Contents {
  const rules = [set.key, set.priority, set.mergeType, set.keyMergeTypes, set.duplicates];
  const description = JSON.stringify(rules) + specs.map((spec) => spec.signature).join();
  const digest = hash('sha1', description, 'base64');
  let contents = shared.get(digest);
  if (!contents) shared.set(digest, (contents = { specs, signature: String(++count) }));
  return contents;
}
