import type { DefaultObject } from '#core';

export interface Direction {
  readonly name: string;
  readonly short: string;
  readonly opposite: string;
  /** East and south are positive. Up, down, in and out go nowhere on a map. */
  readonly step?: readonly [x: number, y: number];
}

const pair = (a: [string, string], b: [string, string], step?: [number, number]): Direction[] => [
  { name: a[0], short: a[1], opposite: b[0], ...(step && { step }) },
  { name: b[0], short: b[1], opposite: a[0], ...(step && { step: [-step[0], -step[1]] as const }) },
];

export const DIRECTIONS: readonly Direction[] = [
  ...pair(['north', 'n'], ['south', 's'], [0, -1]),
  ...pair(['east', 'e'], ['west', 'w'], [1, 0]),
  ...pair(['northeast', 'ne'], ['southwest', 'sw'], [1, -1]),
  ...pair(['southeast', 'se'], ['northwest', 'nw'], [1, 1]),
  ...pair(['up', 'u'], ['down', 'd']),
  // Evennia's short name for "in" is "i", which would hide the inventory command.
  ...pair(['in', 'in'], ['out', 'o']),
];

export function directionNamed(text: string): Direction | undefined {
  const wanted = text.toLowerCase();
  return DIRECTIONS.find(({ name, short }) => name === wanted || short === wanted);
}

export function directionOf(exit: DefaultObject): Direction | undefined {
  return [exit.key, ...exit.aliases.all()].map(directionNamed).find(Boolean);
}
