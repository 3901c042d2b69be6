import { DefaultAccount, DefaultCharacter, DefaultObject, type Entity } from '#core';

const LONGEST_CHAIN = 20;

/** The object, its owner, that one's owner, and so on. */
function ownersOf(object: DefaultObject): Entity[] {
  const chain: Entity[] = [object];
  for (let next = object.owner; next && chain.length < LONGEST_CHAIN; next = next.owner) {
    chain.push(next);
  }
  return chain;
}

/** The account that answers for an object. What a world file made has none. */
export function accountOf(object: DefaultObject): DefaultAccount | undefined {
  return ownersOf(object).find((each) => each instanceof DefaultAccount);
}

/** Whether it has no account only because one, or something that owned it, was deleted. */
export function isAbandoned(object: DefaultObject): boolean {
  return ownersOf(object).at(-1)?.hasLostOwner ?? false;
}

/** The same for all the objects of one owner, and for no others. */
export function ownerId(object: DefaultObject): number {
  return (accountOf(object) ?? ownersOf(object).at(-1) ?? object).id;
}

export function haveSameOwner(one: DefaultObject, other: DefaultObject): boolean {
  return ownerId(one) === ownerId(other);
}

/** Whether it is an account's own character, and not one that a builder made. */
export function isPlayer(object: DefaultObject): boolean {
  return object instanceof DefaultCharacter && object.owner instanceof DefaultAccount;
}

/** The owner as softcode names it: a character, since an account is not an object. */
export function ownerOf(object: DefaultObject): DefaultObject {
  const chain = ownersOf(object).filter((each) => each instanceof DefaultObject);
  const characters = accountOf(object)?.characters ?? [];
  return (
    chain.find(isPlayer) ??
    characters.find((each) => each.account) ??
    characters[0] ??
    chain.at(-1) ??
    object
  );
}

/** All that belongs to `owner`, or to what belongs to it. */
export function ownedBy(owner: Entity): DefaultObject[] {
  const { objects } = owner.game;
  const owned = new Set(objects.ownedBy(owner));
  // Looping over a Set also visits what is added to it.
  for (const each of owned) for (const more of objects.ownedBy(each)) owned.add(more);
  return [...owned];
}
