// npm runs this after an install in a checkout, before packing, and for an install from a git URL.
// An installed copy is already built, and has no compiler to build with.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('../tsconfig.json', import.meta.url));
if (existsSync(project)) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-b', project], { stdio: 'inherit' });
  await import('../packages/web/bundle.js');
}
