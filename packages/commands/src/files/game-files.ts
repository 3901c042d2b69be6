import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { escapeMarkup, readTextFile, Refusal } from '#core';

/** A mistake in a file that someone wrote. Its message begins with the file, and the line if there is one. */
export class FileError extends Refusal {
  constructor(readonly problems: string) {
    super(escapeMarkup(problems));
  }
}

/** The matching files at any depth under one of a game's folders, in order, as paths within the game. */
export function filesUnder(root: string, dir: string, pattern: RegExp): string[] {
  if (!existsSync(path.join(root, dir))) return [];
  return readdirSync(path.join(root, dir), { recursive: true, encoding: 'utf8' })
    .map((file) => `${dir}/${file.replaceAll(path.sep, '/')}`)
    .filter((file) => pattern.test(file) && !file.includes('/.'))
    .sort();
}

export function readGameFile(root: string, file: string): string {
  try {
    return readTextFile(path.resolve(root, file));
  } catch (error) {
    throw new FileError(`${file}: ${(error as Error).message}`);
  }
}

/** Whether a file exists inside the game's folder, even once every link on the way is followed. */
export function isInsideGame(root: string, file: string): boolean {
  const full = path.resolve(root, file);
  return existsSync(full) && realpathSync(full).startsWith(realpathSync(root) + path.sep);
}
