import { DefaultAccount, type DefaultObject } from '#core';

/** Whether an account is playing it, or owns it. */
export function isPlayers(obj: DefaultObject): boolean {
  return (obj.account ?? obj.owner) instanceof DefaultAccount;
}

/** A player's character, or anything that one carries, at any depth. */
export function belongsToPlayer(obj: DefaultObject): boolean {
  for (let each: DefaultObject | null = obj; each; each = each.location)
    if (isPlayers(each)) return true;
  return false;
}
