// `gossip hello` is short for `channel gossip = hello`. It is a fallback matcher, so no channel and no
// alias can ever hide a real command.
import {
  type DefaultAccount,
  type DefaultChannel,
  Refusal,
  stripMarkup,
  type UnmatchedLine,
} from '#core';

const MAX_ALIASES = 100;
const options = { category: 'mudlark', inherit: false };

/** An account's own names for channels. */
export function personalAliases(account: DefaultAccount): [string, DefaultChannel][] {
  const stored = (account.attributes.get('channelAliases', options) ?? []) as [
    string,
    DefaultChannel | null,
  ][];
  return stored.flatMap(([alias, channel]) =>
    channel ? [[alias, channel] as [string, DefaultChannel]] : [],
  );
}

/** Null removes the alias. */
export function setPersonalAlias(
  account: DefaultAccount,
  typed: string,
  channel: DefaultChannel | null,
): void {
  const alias = typed.trim().toLowerCase();
  if (!/^[^\s|]{1,30}$/.test(alias))
    throw new Refusal('An alias is one word of at most 30 characters.');
  const others = personalAliases(account).filter(([each]) => each !== alias);
  if (others.length >= MAX_ALIASES)
    throw new Refusal(`You can have at most ${MAX_ALIASES} channel aliases.`);
  account.attributes.set(
    'channelAliases',
    channel ? [...others, [alias, channel]] : others,
    options,
  );
}

/** All that an account can call its channels, longest name first. */
export function shortcutsOf(account: DefaultAccount): [string, DefaultChannel][] {
  const shared = account.game.channels
    .of(account)
    .flatMap((channel) =>
      [channel.key, ...channel.aliases.all()].map((name): [string, DefaultChannel] => [
        stripMarkup(name).toLowerCase(),
        channel,
      ]),
    );
  return [...personalAliases(account), ...shared].sort(([a], [b]) => b.length - a.length);
}

/** The channel whose name is the first word or words of `line`. */
export function shortcutBeginning(
  account: DefaultAccount,
  line: string,
): [string, DefaultChannel] | undefined {
  return shortcutsOf(account).find(
    ([name]) => `${line} `.slice(0, name.length + 1).toLowerCase() === `${name} `,
  );
}

export function matchChannelShortcut({
  caller,
  connection,
  commands,
  line,
}: UnmatchedLine): boolean {
  const account = 'characters' in caller ? caller : caller.account;
  const [name, channel] = (account && shortcutBeginning(account, line)) ?? [];
  // Through the command, so that a game which overrides or removes it does the same to its shortcuts.
  if (!name || !channel || commands.matching('channel').length === 0) return false;
  const words = line.slice(name.length).trim();
  (connection ?? caller).executeCmd(`channel ${channel.dbref}${words && ` = ${words}`}`);
  return true;
}
