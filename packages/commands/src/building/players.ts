import { DefaultAccount, type DefaultObject } from '#core';

/** Whether an account is playing it, or owns it. */
export function isPlayers(obj: DefaultObject): boolean {
  return (obj.account ?? obj.owner) instanceof DefaultAccount;
}
