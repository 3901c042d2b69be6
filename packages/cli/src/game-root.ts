import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Config, enableTypeScript, GameFolder, loadConfig, SetupError } from '#protocol';

/** Where this copy of Mudlark is, in a checkout or installed. */
export const FRAMEWORK_ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** The game that `dir` is in, if any. */
export function gameAround(dir: string): GameFolder | null {
  if (['config.ts', 'game.ts'].every((file) => existsSync(path.join(dir, file))))
    return new GameFolder(dir);
  return path.dirname(dir) === dir ? null : gameAround(path.dirname(dir));
}

export function currentGame(): GameFolder {
  const folder = gameAround(process.cwd());
  if (folder) return folder;
  throw new SetupError(
    'This is not a game folder: it needs a config.ts and a game.ts. Make one with "mudlark init mygame".',
  );
}

/** A game's settings, once it is clear that its files will be able to import the framework. */
export async function readConfig({ root }: GameFolder): Promise<Config> {
  if (!isInstalled(root))
    throw new SetupError(`Mudlark is not installed in this game. Run "npm install" in ${root}.`);
  await enableTypeScript(root);
  return loadConfig(root);
}

function isInstalled(dir: string): boolean {
  if (existsSync(path.join(dir, 'node_modules', 'mudlark', 'package.json'))) return true;
  return path.dirname(dir) !== dir && isInstalled(path.dirname(dir));
}
