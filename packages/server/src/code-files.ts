// Which of a game's files are imported, in an order that is the same on every machine.
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { SetupError } from '#protocol';

/** Each file in plugins/, and the index of each folder there. */
export function pluginFiles(root: string): string[] {
  return entries(root, 'plugins').flatMap(({ file, isFolder }) => {
    if (!isFolder) return isCode(file) ? file : [];
    const index = [`${file}/index.ts`, `${file}/index.js`].find((each) =>
      existsSync(path.join(root, each)),
    );
    if (!index) throw new SetupError(`The plugin folder ${file} needs an index.ts.`);
    return index;
  });
}

/** At any depth, but for tests and declarations. */
export function codeFiles(root: string, dir: string): string[] {
  return entries(root, dir).flatMap(({ file, isFolder }) => {
    if (isFolder) return codeFiles(root, file);
    return isCode(file) ? file : [];
  });
}

// Names that begin with a dot are editors' and operating systems' own.
function entries(root: string, dir: string): { file: string; isFolder: boolean }[] {
  if (!existsSync(path.join(root, dir))) return [];
  return readdirSync(path.join(root, dir))
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .map((name) => `${dir}/${name}`)
    .map((file) => ({ file, isFolder: statSync(path.join(root, file)).isDirectory() }));
}

function isCode(file: string): boolean {
  return /\.m?[jt]s$/.test(file) && !/\.(test|d)\.m?[jt]s$/.test(file);
}
