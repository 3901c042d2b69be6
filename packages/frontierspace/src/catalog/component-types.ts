import type { ComponentType } from './catalog.js';

// Saved ships go by these keys, so none is ever changed or removed.
export const COMPONENT_TYPES: readonly ComponentType[] = [
  { key: 'small-reactor', kind: 'reactor', mass: 2000, draw: 0, rating: 1000 },
  { key: 'large-reactor', kind: 'reactor', mass: 9000, draw: 0, rating: 4000 },
  { key: 'battery', kind: 'battery', mass: 800, draw: 0, rating: 30_000, load: 600 },
  { key: 'light-engine', kind: 'engine', mass: 1500, draw: 20, rating: 1500, load: 600 },
  { key: 'heavy-engine', kind: 'engine', mass: 6000, draw: 60, rating: 5000, load: 2000 },
  { key: 'warp-drive', kind: 'warp drive', mass: 2500, draw: 30, rating: 5, load: 3000 },
  { key: 'sensor', kind: 'sensor', mass: 200, draw: 50, rating: 500 },
  { key: 'long-sensor', kind: 'sensor', mass: 900, draw: 200, rating: 20_000 },
  { key: 'small-bay', kind: 'cargo bay', mass: 500, draw: 0, rating: 20 },
  { key: 'large-bay', kind: 'cargo bay', mass: 4000, draw: 0, rating: 400 },
  { key: 'docking-door', kind: 'docking door', mass: 3000, draw: 10, rating: 5 },
  { key: 'beam', kind: 'beam weapon', mass: 1200, draw: 20, rating: 3000, load: 600 },
  { key: 'computer', kind: 'computer', mass: 50, draw: 10, rating: 20_000 },
];
