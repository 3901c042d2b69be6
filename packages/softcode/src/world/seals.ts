// Softcode's attributes are ordinary ones, so `set`, `cpattr` and `spawn` can write them too, for
// anyone who may edit the object. A seal records the text that softcode itself let someone store.

import { createHash } from 'node:crypto';
import type { DefaultObject, StyledText } from '#core';
import { accountOf } from './owners.js';
import { Slot } from './storage.js';

const sealOf = (name: string): Slot<string> => new Slot(`seal of ${name}`);

function digest({ plain }: StyledText): string {
  return createHash('sha256').update(plain).digest('base64').slice(0, 22);
}

/** Undefined removes the seal. */
export function seal(object: DefaultObject, name: string, value: StyledText | undefined): void {
  sealOf(name).set(object, value && digest(value));
}

/** What has no owner has no rights to lend, so the code in a world file needs no seal. */
export function isVouchedFor(object: DefaultObject, name: string, value: StyledText): boolean {
  return !accountOf(object) || sealOf(name).get(object) === digest(value);
}
