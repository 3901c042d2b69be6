import { readFileSync } from 'node:fs';
import path from 'node:path';
import { create } from 'tar';
import { globSync } from 'tinyglobby';
import { FRAMEWORK_ROOT } from './game-root.js';

/** npm packs these whatever `files` says. */
const ALWAYS_PACKED = ['package.json', 'README.md', 'LICENSE'];

/**
 * Packs this copy of Mudlark into `dir`, and gives the file's name. It holds what `npm pack` would
 * put in it, in a fraction of the time.
 */
export function packFramework(dir: string): string {
  const cwd = FRAMEWORK_ROOT;
  const { version, files } = JSON.parse(readFileSync(path.join(cwd, 'package.json'), 'utf8')) as {
    version: string;
    files: string[];
  };
  const name = `mudlark-${version}.tgz`;
  create(
    {
      cwd,
      file: path.join(dir, name),
      prefix: 'package',
      gzip: true,
      sync: true,
      strict: true,
      // With no owners or times of this machine's, one release always packs to the same bytes.
      portable: true,
      mtime: new Date('2000-01-01'),
      linkCache: new NoLinks(),
    },
    globSync([...ALWAYS_PACKED, ...files], { cwd }).sort(),
  );
  return name;
}

/** pnpm installs equal files as hard links. tar would pack those as links, which npm leaves out. */
class NoLinks extends Map<`${number}:${number}`, string> {
  override get(): undefined {
    return undefined;
  }
}
