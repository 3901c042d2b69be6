// A name in softcode means one of three things: an attribute that the game has opened, the
// description, or else an attribute in softcode's own category, which no lock function reads.

import { type DefaultObject, styled, type StyledText } from '#core';
import { LimitError, type Meter } from '../evaluator/meter.js';
import { setupOf } from '../options.js';
import { matchWildcard } from '../patterns/wildcard.js';
import { attributeFlagsOf, setAttributeFlags, stampCode } from './flags.js';
import { lineage } from './parents.js';
import { canExamine, canSee, deny, isWizard, keyholder, requireControl } from './rights.js';
import { isVouchedFor, seal } from './seals.js';
import { CATEGORY, fromStored, Slot, toStored } from './storage.js';

const OWN = { category: CATEGORY, inherit: false };
const WORK_PER_SCAN = 100;
const NAME = /^[\p{L}\p{N}_.`'#$@!~+&-]{1,64}$/u;

// Counting the attributes at every write would make filling an object take quadratic time.
const writesUntilCount = new Slot<number>('writes until count');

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
export function allAttributes(object: DefaultObject, inherit: boolean): Attribute[] {
  const holders = inherit ? lineage(object) : [object];
  const names = holders.flatMap((holder) => holder.attributes.all(OWN).map(({ key }) => key));
  return [...new Set(names)].flatMap((name) => findAttribute(object, name, inherit) ?? []);
}

/** The attributes, own or inherited, whose text starts with `mark`. */
export function attributesStarting(object: DefaultObject, mark: string, meter: Meter): Attribute[] {
  const names = lineage(object).flatMap((holder) => {
    const all = holder.attributes.all(OWN);
    meter.charge(WORK_PER_SCAN * all.length);
    return all.flatMap(({ key, value }) => {
      const text = typeof value === 'string' ? value : fromStored(value)?.plain;
      if (!text?.startsWith(mark)) return [];
      meter.charge(text.length / 4);
      return key;
    });
  });
  return [...new Set(names)]
    .flatMap((name) => findAttribute(object, name) ?? [])
    .filter(({ value }) => value.plain.startsWith(mark));
}

/** Gives an attribute the locks that its flags stand for, since other commands know no flags. */
export function lockByFlags(object: DefaultObject, name: string): void {
  const own = object.attributes.all(OWN).find(({ key }) => key === name);
  if (!own) return;
  const flags = attributeFlagsOf(object, name);
  const isHidden = flags.includes('HIDDEN');
  const kept = own.locks.replace(/attr(read|edit):perm\(Admin\)(; ?|$)/g, '');
  const added = [
    ...(isHidden ? ['attrread'] : []),
    ...(isHidden || flags.includes('WIZARD') ? ['attredit'] : []),
  ].map((type) => `${type}:perm(Admin)`);
  // The game's own rules come last, and so win.
  const locks = [...added, kept].filter(Boolean).join(';');
  object.attributes.set(name, own.value, { category: CATEGORY, locks });
}

function passesLock(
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
  const isPublic = flags.includes('VISUAL') || name === 'DESC' || name === 'SEX';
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

export function mayWrite(executor: DefaultObject, object: DefaultObject, name: string): boolean {
  const flags = attributeFlagsOf(object, name);
  if ((flags.includes('WIZARD') || flags.includes('HIDDEN')) && !isWizard(executor)) return false;
  return passesLock(executor, object, name, 'attredit', CATEGORY);
}

/** Sets an attribute, or removes it if `value` is empty. */
export function writeAttribute(
  executor: DefaultObject,
  object: DefaultObject,
  typed: string,
  value: StyledText,
): void {
  const name = attributeName(typed);
  const { openAttributes, limits } = setupOf(object.game);
  if (!isAttributeName(name)) deny('That is not a good name for an attribute.');
  if (!mayWrite(executor, requireControl(executor, object), name)) deny();
  if (value.plain.length > limits.output) throw new LimitError('OUTPUT');

  const open = openAttributes.get(name);
  if (open) return open.isWritable ? writeOpen(executor, object, open.key, value) : deny();
  if (name === 'DESC') writeOpen(executor, object, 'desc', value);

  if (value.plain === '') {
    object.attributes.remove(name, OWN);
    seal(object, name, undefined);
    return setAttributeFlags(object, name, []);
  }
  if (!object.attributes.has(name, OWN)) makeRoom(object, limits.attributes);
  stampCode(object);
  object.attributes.set(name, toStored(value), OWN);
  seal(object, name, value);
  if (name === 'LISTEN') object.listening = true;
}

function makeRoom(object: DefaultObject, limit: number): void {
  const room = writesUntilCount.get(object) ?? limit - object.attributes.all(OWN).length;
  if (room <= 0) throw new LimitError('ATTRIBUTE');
  writesUntilCount.set(object, room > 1 ? room - 1 : undefined);
}

function writeOpen(
  executor: DefaultObject,
  object: DefaultObject,
  key: string,
  value: StyledText,
): void {
  if (!passesLock(executor, object, key, 'attredit')) deny();
  const old = object.attributes.get(key);
  const number = Number(value.plain);
  // The game's code relies on the type of what it keeps here.
  if (value.plain === '') object.attributes.remove(key);
  else if (typeof old === 'string' || old === undefined)
    object.attributes.set(key, value.toMarkup());
  else if (typeof old === 'number' && Number.isFinite(number)) object.attributes.set(key, number);
  else if (typeof old === 'boolean') object.attributes.set(key, value.plain !== '0');
  else deny('That attribute cannot hold such a value.');
}
