/** Who a bot is, what it carries, and the two rooms that it walks between. */
export type Role = Readonly<Record<'name' | 'item' | 'west' | 'east', string>>;

const BOTS_IN_A_PAIR_OF_ROOMS = 10;

/** `tag` keeps the names apart from those of the world that the bots are added to. */
export function castOf(count: number, tag: string): Role[] {
  // Of one length, so that no name begins another.
  const numbered = (word: string, number: number): string =>
    `${word}${tag}${String(number).padStart(5, '0')}`;
  return Array.from({ length: count }, (_, at) => {
    const pair = Math.floor(at / BOTS_IN_A_PAIR_OF_ROOMS);
    return {
      name: numbered('Bot', at),
      item: numbered('gem', at),
      west: numbered('West', pair),
      east: numbered('East', pair),
    };
  });
}
