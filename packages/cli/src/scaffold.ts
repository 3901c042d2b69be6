import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { SetupError } from '#protocol';
import { FRAMEWORK_ROOT } from './game-root.js';
import { pack } from './npm.js';

/** Makes a game in `root` from template folders, each laid over the last. All or nothing. */
export async function scaffold(root: string, layers: readonly string[]): Promise<void> {
  const existed = existsSync(root);
  if (existed && !statSync(root).isDirectory())
    throw new SetupError(`${root} is a file, not a folder.`);
  if (existed && readdirSync(root).length > 0) {
    throw new SetupError(`${root} is not empty, so nothing was written. Choose a new folder.`);
  }
  mkdirSync(root, { recursive: true });
  try {
    for (const layer of layers) cpSync(layer, root, { recursive: true });
    // npm leaves any file named .gitignore out of a package.
    const ignore = path.join(root, 'gitignore');
    if (existsSync(ignore)) renameSync(ignore, path.join(root, '.gitignore'));
    nameGame(root);
    await addFramework(root);
  } catch (error) {
    for (const name of existed ? readdirSync(root) : [''])
      rmSync(path.join(root, name), { recursive: true, force: true });
    throw error;
  }
}

/** Changes a game's package.json. */
export function editPackage(
  root: string,
  edit: (json: { name?: string; dependencies?: Record<string, string> }) => void,
): void {
  const file = path.join(root, 'package.json');
  const json = JSON.parse(readFileSync(file, 'utf8')) as object;
  edit(json);
  writeFileSync(file, `${JSON.stringify(json, null, 2)}\n`);
}

function nameGame(root: string): void {
  const name = path.basename(root).slice(0, 100);
  const file = path.join(root, 'config.ts');
  const literal = /^[\w .-]+$/.test(name) ? `'${name}'` : JSON.stringify(name);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace("'My Game'", () => literal),
  );
  const slug = name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
  // A package named mudlark would import itself instead of the framework.
  editPackage(root, (json) => (json.name = slug && slug !== 'mudlark' ? slug : 'my-game'));
}

/**
 * The game gets its own packed copy, so that it can be installed again in ten years. Until someone
 * runs `npm install` in it, a link to this copy lets it start at once.
 */
async function addFramework(root: string): Promise<void> {
  const vendor = path.join(root, 'vendor');
  mkdirSync(vendor, { recursive: true });
  const { filename } = await pack(FRAMEWORK_ROOT, vendor, false);
  editPackage(
    root,
    (json) => (json.dependencies = { ...json.dependencies, mudlark: `file:vendor/${filename}` }),
  );
  linkFramework(root, FRAMEWORK_ROOT);
}

export function linkFramework(root: string, framework: string): void {
  const [link, bin] = [
    path.join(root, 'node_modules', 'mudlark'),
    path.join(root, 'node_modules', '.bin', 'mudlark'),
  ];
  mkdirSync(path.dirname(bin), { recursive: true });
  for (const old of [link, bin]) rmSync(old, { recursive: true, force: true });
  symlinkSync(framework, link, 'junction');
  if (process.platform !== 'win32') symlinkSync('../mudlark/bin/mudlark.js', bin);
}
