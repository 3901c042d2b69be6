// A game's own .ts files are imported as they are, with no build step. When one is wrong, its author
// needs the file, the line and the error, and none of Node's loader frames.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Config } from './config.js';
import { resolveConfig } from './resolve-config.js';
import { messageOf, SetupError } from './setup-error.js';

/** Lets this process import TypeScript. Imports are slower from then on, so call it late. */
export async function enableTypeScript(root: string): Promise<void> {
  const { register } = await import('tsx/esm/api');
  const tsconfig = path.join(root, 'tsconfig.json');
  try {
    register({ tsconfig: existsSync(tsconfig) && tsconfig });
  } catch (error) {
    throw new SetupError(`tsconfig.json could not be read: ${messageOf(error)}`);
  }
}

/** Imports one file of the game in `root`. */
export async function importGameFile(root: string, file: string): Promise<Record<string, unknown>> {
  try {
    return (await import(pathToFileURL(path.join(root, file)).href)) as Record<string, unknown>;
  } catch (error) {
    const problem = describeGameError(error, root);
    // game.ts imports most of a game, and is seldom the file to open.
    const culprit = /^([^\s:]+\.m?[jt]s):\d/.exec(problem)?.[1] ?? file;
    throw new SetupError(`${culprit} could not be loaded.\n${problem}`);
  }
}

/** The settings of the game in `root`. */
export async function loadConfig(root: string): Promise<Config> {
  const module = await importGameFile(root, 'config.ts');
  return resolveConfig(module.default, process.env);
}

/** An error in the form `commands/howl.ts:3:5: what went wrong`, where a game's file caused it. */
export function describeGameError(error: unknown, root: string): string {
  const prefixes = [`${pathToFileURL(root).href}/`, root + path.sep];
  const shorten = (text: string): string =>
    prefixes.reduce((shorter, prefix) => shorter.replaceAll(prefix, ''), text);
  const message = shorten(messageOf(error)).replace(/^Transform failed with .*\n/, '');
  if (!(error instanceof Error) || error instanceof SetupError) return message;

  const ownFrame = (error.stack ?? '')
    .replace(error.message, '')
    .split('\n')
    .find((line) => shorten(line) !== line && !/node_modules|\bpackages[/\\]\w+[/\\]/.test(line));
  const place = ownFrame && /([^\s(]+:\d+(?::\d+)?)\)?$/.exec(shorten(ownFrame))?.[1];
  return place ? `${place}: ${error.name}: ${message}` : message;
}
