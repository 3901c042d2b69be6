#!/usr/bin/env node
// Inside a game, hands over to that game's own copy of Mudlark. Its files will import that copy, and
// with two copies loaded no `instanceof` would hold.
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

function gamesCopy(dir) {
  const copy = path.join(dir, 'node_modules', 'mudlark');
  if (existsSync(path.join(dir, 'game.ts')) && existsSync(copy)) return realpathSync(copy);
  return path.dirname(dir) === dir ? undefined : gamesCopy(path.dirname(dir));
}

const own = realpathSync(fileURLToPath(new URL('..', import.meta.url)));
const root = (process.argv[2] !== 'init' && gamesCopy(process.cwd())) || own;
if (root === own) {
  // As when the output is piped to `head`.
  process.stdout.on('error', () => process.exit(0));
  const { Launcher } = await import('#cli');
  process.exitCode = await new Launcher().run(process.argv.slice(2));
} else {
  await import(pathToFileURL(path.join(root, 'bin', 'mudlark.js')).href);
}
