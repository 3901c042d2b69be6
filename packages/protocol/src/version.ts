import { readFileSync } from 'node:fs';

const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');

/** The release of Mudlark that is running, such as `1.2.0`. */
export const VERSION: string = (JSON.parse(manifest) as { version: string }).version;
