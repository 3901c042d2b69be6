import type { Commodity } from './catalog.js';

// Saved cargo goes by these numbers, so none is ever changed or reused.
export const COMMODITIES: readonly Commodity[] = [
  { number: 1, name: 'water', unit: 'tank', mass: 1000, volume: 1 },
  { number: 2, name: 'ore', unit: 'tonne', mass: 1000, volume: 0.4 },
  { number: 3, name: 'grain', unit: 'sack', mass: 50, volume: 0.07 },
  { number: 4, name: 'medicine', unit: 'box', unitPlural: 'boxes', mass: 5, volume: 0.02 },
  { number: 5, name: 'fuel', unit: 'drum', mass: 180, volume: 0.25, yield: 2000 },
  { number: 6, name: 'antimatter', unit: 'flask', mass: 20, volume: 0.1, yield: 90_000 },
];
