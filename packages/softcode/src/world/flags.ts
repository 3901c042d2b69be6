import type { DefaultObject } from '#core';
import { isAbandoned, ownerId } from './owners.js';
import { Slot } from './storage.js';

/** The flags that can be set on an object, each with its letter. */
export const FLAGS = new Map([
  ['DARK', 'D'],
  ['HALT', 'h'],
  ['INHERIT', 'I'],
  ['MONITOR', 'M'],
  ['NO_COMMAND', 'n'],
  ['OPAQUE', 'O'],
  ['PARENT_OK', 'Y'],
  ['QUIET', 'Q'],
  ['SAFE', 's'],
  ['UNFINDABLE', 'U'],
  ['VISUAL', 'V'],
]);

export const ATTRIBUTE_FLAGS = [
  'CASE',
  'DATA',
  'HIDDEN',
  'NO_COMMAND',
  'NO_INHERIT',
  'REGEXP',
  'VISUAL',
  'WIZARD',
];

const flags = new Slot<string[]>('flags');
const stamp = new Slot<string>('stamp');

const stampFor = (object: DefaultObject): string => `${object.id} ${ownerId(object)}`;

/** Notes which object and owner the code is written for, unless that is already known. */
export function stampCode(object: DefaultObject): void {
  if (!stamp.get(object) && !isAbandoned(object)) stamp.set(object, stampFor(object));
}

/** Whether its code was written for another: it is a copy, or has changed hands. */
export function hasForeignCode(object: DefaultObject): boolean {
  const stamped = stamp.get(object);
  // What never had an owner is trusted, so what has lost one must not pass for that.
  return stamped === undefined ? isAbandoned(object) : stamped !== stampFor(object);
}

/** Foreign code is halted and loses INHERIT, or a gift could act with the receiver's rights. */
export function flagsOf(object: DefaultObject): readonly string[] {
  const stored = flags.get(object) ?? [];
  if (!hasForeignCode(object)) return stored;
  return [...stored.filter((flag) => flag !== 'INHERIT' && flag !== 'HALT'), 'HALT'];
}

export function hasFlag(object: DefaultObject, flag: string): boolean {
  return flagsOf(object).includes(flag);
}

export function setFlag(object: DefaultObject, flag: string, isOn: boolean): void {
  const others = flagsOf(object).filter((each) => each !== flag);
  flags.set(object, isOn ? [...others, flag] : others);
  // Clearing HALT is how a new owner says that they have read the code.
  if (flag === 'HALT' && !isOn) stamp.set(object, stampFor(object));
  else stampCode(object);
  if (flag === 'MONITOR' && isOn) object.isListening = true;
}

const attributeFlags = (name: string): Slot<string[]> => new Slot(`flags of ${name}`);

export function attributeFlagsOf(object: DefaultObject, name: string): readonly string[] {
  return attributeFlags(name).get(object) ?? [];
}

export function setAttributeFlags(object: DefaultObject, name: string, all: string[]): void {
  attributeFlags(name).set(object, all.length > 0 ? all : undefined);
}

/** The flag that `name` is, or is the start of. */
export function flagNamed(name: string, among: Iterable<string>): string | undefined {
  const wanted = name.toUpperCase().replace(/^HALTED$/, 'HALT');
  return wanted ? [...among].find((flag) => flag.startsWith(wanted)) : undefined;
}
