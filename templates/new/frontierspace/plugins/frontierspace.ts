// Turns on spaceships: type "help flying". Its options are in Mudlark's docs/frontierspace.md.
import { frontierspace } from 'mudlark/frontierspace';

// This gives the plugin's classes the names that the database knows them by.
export * from 'mudlark/frontierspace';

export default frontierspace();
