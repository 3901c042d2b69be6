import { BlockList, isIP } from 'node:net';
import { type Connection, type DefaultAccount, type Game, type Rank, RANKS, Refusal } from '#core';

interface Ban {
  /** An account, or an address such as `203.0.113.7` or `203.0.113.0/24`. Null once an account is deleted. */
  readonly target: DefaultAccount | string | null;
  readonly reason: string;
  readonly since: number;
  /** The rank of whoever made it. It does not hold against anyone higher. */
  readonly rank: Rank;
}

const options = { category: 'mudlark' };

export function bansOf(game: Game): Ban[] {
  return ((game.attributes.get('bans', options) ?? []) as Ban[]).filter(
    ({ target }) => target !== null,
  );
}

export function setBans(game: Game, bans: readonly Ban[]): void {
  game.attributes.set('bans', bans, options);
}

/** `203.0.*.*` as `203.0.0.0/16`. Null if the text is not an address or a range of them. */
export function parseAddress(text: string): string | null {
  const [, known, stars] = /^((?:\d+\.){1,3})(\*(?:\.\*){0,2})$/.exec(text) ?? [];
  const octets = known?.split('.').filter(Boolean) ?? [];
  const range = stars ? `${[...octets, 0, 0, 0].slice(0, 4).join('.')}/${octets.length * 8}` : text;
  const [, address = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(bits ?? 0) <= (family === 4 ? 32 : 128) ? range : null;
}

/** The ban that keeps this account, or someone with no account yet, out from this connection. */
export function banOn(connection: Connection, account: DefaultAccount | null): Ban | undefined {
  if (account?.isOwner) return undefined;
  return bansOf(connection.game).find(({ target, rank }) => {
    const isAbove = RANKS.slice(RANKS.indexOf(rank) + 1).some((higher) =>
      account?.permissions.has(higher),
    );
    return (
      !isAbove &&
      (typeof target === 'string' ? covers(target, connection.address) : target === account)
    );
  });
}

export function refuseIfBanned(connection: Connection, account: DefaultAccount | null): void {
  const ban = banOn(connection, account);
  if (ban) throw new Refusal(banNotice(ban));
}

export function banNotice({ reason }: Ban): string {
  return `You are banned from this game${reason ? `: ${reason}` : '.'}`;
}

function covers(range: string, address: string): boolean {
  const [base = '', bits] = range.split('/');
  const family = (of: string): 'ipv4' | 'ipv6' => (isIP(of) === 6 ? 'ipv6' : 'ipv4');
  const list = new BlockList();
  if (bits === undefined) list.addAddress(base, family(base));
  else list.addSubnet(base, Number(bits), family(base));
  return list.check(address, family(address));
}
