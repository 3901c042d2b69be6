import { type Actor, Connection, type DefaultAccount, escapeMarkup, Refusal } from '#core';

/** The account that `caller` means by `name` or `*name`: by nick, in full, or by the start of one who is on. */
export function findAccount(caller: Actor, typed: string): DefaultAccount {
  const { accounts, connections } = caller.game;
  const bare = typed.trim().replace(/^\*/, '');
  const name = caller instanceof Connection ? bare : caller.nicks.expand(bare, 'account');
  const exact =
    name.toLowerCase() === 'me'
      ? 'characters' in caller
        ? caller
        : caller.account
      : accounts.named(name);
  if (exact) return exact;

  const online = new Set(connections.flatMap(({ account }) => account ?? []));
  const [only, other] = [...online].filter(
    ({ key }) => name && key.toLowerCase().startsWith(name.toLowerCase()),
  );
  if (only && !other) return only;
  throw new Refusal(
    only && other
      ? `"${escapeMarkup(name)}" could be ${only.key} or ${other.key}.`
      : `There is no account called "${escapeMarkup(name)}".`,
  );
}
