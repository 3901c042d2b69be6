import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Texts by their paths within a game. */
export type Files = ReadonlyMap<string, string>;

/** Makes the files of `created` and rewrites those of `changed`. If one fails, all is as it was. */
export function writeAll(root: string, created: Files, changed: Files): void {
  const undo: (() => void)[] = [];
  const remove = (made: string): void => rmSync(made, { recursive: true, force: true });
  try {
    for (const [name, text] of created) {
      const file = path.join(root, name);
      const folder = mkdirSync(path.dirname(file), { recursive: true });
      if (folder) undo.push(() => remove(folder));
      // Made empty first, so that what is undone is never another's, and a half-written one is.
      writeFileSync(file, '', { flag: 'wx' });
      undo.push(() => remove(file));
      writeFileSync(file, text);
    }
    for (const [name, text] of changed) {
      const file = path.join(root, name);
      const before = readFileSync(file);
      undo.push(() => void (before.equals(readFileSync(file)) || writeFileSync(file, before)));
      writeFileSync(file, text);
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
}
