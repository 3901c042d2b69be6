// A name in softcode means one of three things: an attribute that the game has opened, the
// description, or else an attribute in softcode's own category, which no lock function reads.

import { type DefaultObject, styled, type StyledText } from '#core';
import type { Meter } from '../evaluator/meter.js';
import { setupOf } from '../options.js';
import { matchWildcard } from '../patterns/wildcard.js';
import { attributeFlagsOf } from './flags.js';
import { isNear } from './locating.js';
import { lineage } from './parents.js';
import { canExamine, canSee, isWizard, keyholder } from './rights.js';
import { isVouchedFor } from './seals.js';
import { CATEGORY, fromStored } from './storage.js';

export const OWN = { category: CATEGORY, inherit: false };
const WORK_PER_SCAN = 100;
const NAME = /^[\p{L}\p{N}_.`'#$@!~+&-]{1,64}$/u;

/** One of softcode's own attributes. */
export interface Attribute {
  readonly name: string;
  readonly value: StyledText;
  /** The object asked about, or the ancestor that it inherits this from. */
  readonly holder: DefaultObject;
  readonly flags: readonly string[];
}

export function isAttributeName(name: string): boolean {
  return NAME.test(name);
}

export function attributeName(typed: string): string {
  return typed
    .trim()
    .toUpperCase()
    .replace(/^DESCRI(BE|PTION)$/, 'DESC');
}

/** Finds an attribute, with no check of who is asking. */
export function findAttribute(
  object: DefaultObject,
  typed: string,
  inherit = true,
): Attribute | undefined {
  const name = attributeName(typed);
  for (const holder of inherit ? lineage(object) : [object]) {
    const value = fromStored(holder.attributes.get(name, OWN));
    if (!value) continue;
    const flags = attributeFlagsOf(holder, name);
    if (holder !== object && flags.includes('NO_INHERIT')) continue;
    // Another command may have replaced the description since softcode wrote it.
    if (name === 'DESC' && holder.db.desc !== value.toMarkup()) return undefined;
    const isData = !flags.includes('DATA') && !isVouchedFor(holder, name, value);
    return { name, value, holder, flags: isData ? [...flags, 'DATA'] : flags };
  }
  return undefined;
}

/** All of an object's attributes, with no check of who is asking. */
function allAttributes(object: DefaultObject, inherit: boolean): Attribute[] {
  const holders = inherit ? lineage(object) : [object];
  const names = holders.flatMap((holder) => holder.attributes.all(OWN).map(({ key }) => key));
  return [...new Set(names)].flatMap((name) => findAttribute(object, name, inherit) ?? []);
}

/** The attributes, own or inherited, whose text starts with `mark`. */
export function attributesStarting(object: DefaultObject, mark: string, meter: Meter): Attribute[] {
  const names = lineage(object).flatMap((holder) => {
    const all = holder.attributes.all(OWN);
    meter.spend(WORK_PER_SCAN * all.length);
    return all.flatMap(({ key, value }) => {
      const text = typeof value === 'string' ? value : fromStored(value)?.plain;
      if (!text?.startsWith(mark)) return [];
      meter.spend(text.length / 4);
      return key;
    });
  });
  return [...new Set(names)]
    .flatMap((name) => findAttribute(object, name) ?? [])
    .filter(({ value }) => value.plain.startsWith(mark));
}

export function passesLock(
  executor: DefaultObject,
  holder: DefaultObject,
  key: string,
  type: 'attrread' | 'attredit',
  category?: string,
): boolean {
  const actor = keyholder(executor);
  return actor !== undefined && holder.attributes.access(key, actor, type, { category });
}

export function mayRead(executor: DefaultObject, object: DefaultObject, found: Attribute): boolean {
  const { name, holder, flags } = found;
  if (flags.includes('HIDDEN') && !isWizard(executor)) return false;
  if (!passesLock(executor, holder, name, 'attrread', CATEGORY)) return false;
  const isOnShow = name === 'DESC' && isNear(executor, object);
  const isPublic = isOnShow || flags.includes('VISUAL') || name === 'SEX';
  return (isPublic && canSee(executor, object)) || canExamine(executor, object);
}

/** An attribute's text. One that `executor` may not read is the same as one that is not there. */
export function readAttribute(
  executor: DefaultObject,
  object: DefaultObject,
  typed: string,
  inherit = true,
): StyledText | undefined {
  const name = attributeName(typed);
  const open = setupOf(object.game).openAttributes.get(name);
  const found = open ? undefined : findAttribute(object, name, inherit);
  if (found) return mayRead(executor, object, found) ? found.value : undefined;

  const key = open?.key ?? (name === 'DESC' ? 'desc' : undefined);
  if (!key || !canSee(executor, object) || !passesLock(executor, object, key, 'attrread')) {
    return undefined;
  }
  // A description is for those who have come to see it.
  if (!open && !isNear(executor, object) && !canExamine(executor, object)) return undefined;
  const value = object.attributes.get(key);
  return typeof value === 'string' ? styled(value) : fromStored(value);
}

/** The attributes that `executor` may read whose names fit a wildcard. */
export function listAttributes(
  executor: DefaultObject,
  object: DefaultObject,
  pattern: string,
  inherit = false,
): Attribute[] {
  // No name is long enough to match a longer pattern, and each try reads the whole of it.
  if (pattern.length > 200) return [];
  return allAttributes(object, inherit).filter(
    (found) => matchWildcard(pattern, found.name) && mayRead(executor, object, found),
  );
}
