// Turns on ships, and gives every ship's computer the autopilot. The planet, the station and the ship
// are in world/space.yaml.
import { readFileSync } from 'node:fs';
import { frontierspace } from 'mudlark/frontierspace';

// This gives the plugin's classes the names that the database knows them by.
export * from 'mudlark/frontierspace';

const autopilot = readFileSync(new URL('./autopilot.lisp', import.meta.url), 'utf8');

export default frontierspace({ programs: { autopilot } });
