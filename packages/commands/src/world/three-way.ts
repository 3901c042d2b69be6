// An object remembers what was last written to it from a file or a prototype. With that, each property
// has three values, and it is clear whose change a difference is:
//
//   last written   in the game   wanted now
//   a              a             b            change it
//   a              b             a            someone edited it in the game: keep that
//   a              b             c            both changed: a conflict
import type { DefaultObject } from '#core';
import { joinCategory } from '../building/categories.js';
import {
  fingerprint,
  type Ids,
  type Properties,
  readProperty,
  writeProperty,
} from './properties.js';

/** Fingerprints by property. */
export type Written = Record<string, string | undefined>;

export interface Difference {
  readonly property: string;
  readonly verdict: 'change' | 'keep' | 'conflict';
  readonly live: string | undefined;
  readonly wanted: string | undefined;
}

export function fingerprints(properties: Properties, ids: Ids): Written {
  return Object.fromEntries(
    Object.entries(properties).map(([property, value]) => [property, fingerprint(value, ids)]),
  );
}

export function compare(
  obj: DefaultObject,
  properties: Properties,
  written: Written,
  ids: Ids,
): Difference[] {
  const all = fingerprints(properties, ids);
  return Object.keys({ ...all, ...written }).flatMap((property): Difference[] => {
    const [live, wanted, last] = [
      fingerprint(readProperty(obj, property), ids),
      all[property],
      written[property],
    ];
    if (live === wanted) return [];
    return [
      {
        property,
        live,
        wanted,
        verdict: live === last ? 'change' : wanted === last ? 'keep' : 'conflict',
      },
    ];
  });
}

/** The typeclass goes first, so that the other properties win over what its creation hook sets. */
export function write(
  obj: DefaultObject,
  properties: Properties,
  names: readonly string[],
  ids: Ids,
): void {
  const ordered = [...names].sort((a, b) => Number(b === 'typeclass') - Number(a === 'typeclass'));
  const isSwap = ordered[0] === 'typeclass' && properties.typeclass !== obj.constructor;
  // That hook must not undo what was kept, either.
  const kept = isSwap
    ? obj.attributes
        .all()
        .filter((attribute) => !names.includes(`attribute:${joinCategory(attribute)}`))
    : [];
  for (const property of ordered) {
    writeProperty(obj, property, properties[property], ids);
    if (property === 'typeclass')
      for (const { key, category, value } of kept) obj.attributes.set(key, value, { category });
  }
}
