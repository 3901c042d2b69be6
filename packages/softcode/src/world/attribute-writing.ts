// Storing an attribute, for code that may. attributes.ts tells what a name can mean.
import type { DefaultObject, StyledText } from '#core';
import { LimitError } from '../evaluator/meter.js';
import { setupOf } from '../options.js';
import { attributeName, isAttributeName, OWN, passesLock } from './attributes.js';
import { attributeFlagsOf, setAttributeFlags, stampCode } from './flags.js';
import { deny, isWizard, requireControl } from './rights.js';
import { seal } from './seals.js';
import { CATEGORY, Slot, toStored } from './storage.js';

// Counting the attributes at every write would make filling an object take quadratic time.
const writesUntilCount = new Slot<number>('writes until count');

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
  if (name === 'LISTEN') object.isListening = true;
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
