// A game as an npm package: its package.json, and the copy of Mudlark that it depends on.
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';

interface PackageJson {
  name?: string;
  dependencies?: Record<string, string>;
}

export function editPackage(root: string, edit: (json: PackageJson) => void): void {
  const file = path.join(root, 'package.json');
  const json = JSON.parse(readFileSync(file, 'utf8')) as PackageJson;
  edit(json);
  writeFileSync(file, `${JSON.stringify(json, null, 2)}\n`);
}

/** Makes `tarball`, a path within the game, the Mudlark that `npm install` will install. */
export function dependOn(root: string, tarball: string): void {
  editPackage(root, (json) => {
    json.dependencies = { ...json.dependencies, mudlark: `file:${tarball}` };
  });
}

/** Lets a game use the copy of Mudlark in `framework`, with nothing installed. */
export function linkFramework(root: string, framework: string): void {
  const link = path.join(root, 'node_modules', 'mudlark');
  const bin = path.join(root, 'node_modules', '.bin', 'mudlark');
  mkdirSync(path.dirname(bin), { recursive: true });
  for (const old of [link, bin]) rmSync(old, { recursive: true, force: true });
  symlinkSync(framework, link, 'junction');
  if (process.platform !== 'win32') symlinkSync('../mudlark/bin/mudlark.js', bin);
}
