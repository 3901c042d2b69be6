import { type Actor, Connection, type DefaultAccount, escapeMarkup, Refusal } from '#core';

/** The account that `caller` means by `name` or `*name`. Refuses unless there is just one. */
export function findAccount(caller: Actor, typed: string): DefaultAccount {
  const [only, other] = accountsMatching(caller, typed);
  if (only && !other) return only;
  const name = escapeMarkup(bare(typed));
  throw new Refusal(
    only && other
      ? `"${name}" could be ${only.key} or ${other.key}.`
      : `There is no account called "${name}".`,
  );
}

/** The accounts that a name could mean: by nick, in full, or by the start of one who is on. */
export function accountsMatching(caller: Actor, typed: string): DefaultAccount[] {
  const { accounts, connections } = caller.game;
  const name =
    caller instanceof Connection ? bare(typed) : caller.nicks.expand(bare(typed), 'account');
  const own = 'characters' in caller ? caller : caller.account;
  const exact = name.toLowerCase() === 'me' ? own : accounts.named(name);
  if (exact) return [exact];

  const online = new Set(connections.flatMap(({ account }) => account ?? []));
  return [...online].filter(({ key }) => name && key.toLowerCase().startsWith(name.toLowerCase()));
}

function bare(typed: string): string {
  return typed.trim().replace(/^\*/, '');
}
