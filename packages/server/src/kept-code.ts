// A copy of the last code that started, in data/code/. If the server crashes while the files on disk
// are half edited, it restarts on the copy.
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import type { GameFolder } from '#protocol';

/** The contents of a game's source files, by their paths within it. */
export type Snapshot = ReadonlyMap<string, Buffer>;

// Never a database: merely closing a file gives up this process's locks on it.
const SOURCE = /\.([cm]?[jt]s|json|ya?ml|md|txt|ev|mux|lisp|html|css)$/;
const MAX_DEPTH = 16;
const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Whether a path within a game is something other than its source. */
export function isOutsideSource(relative: string): boolean {
  const parts = relative.split(/[\\/]/);
  const isHidden = (part: string): boolean => part.startsWith('.') || part === 'node_modules';
  return ['data', 'vendor', 'test'].includes(parts[0] ?? '') || parts.some(isHidden);
}

export function takeSnapshot(root: string): Snapshot {
  const files = new Map<string, Buffer>();
  const visit = (relative: string, depth: number): void => {
    const full = path.join(root, relative);
    const stats = statSync(full, { throwIfNoEntry: false });
    if (stats?.isDirectory() && depth < MAX_DEPTH) {
      const children = readdirSync(full).map((name) => path.join(relative, name));
      for (const child of children) if (!isOutsideSource(child)) visit(child, depth + 1);
    } else if (stats?.isFile() && SOURCE.test(relative) && stats.size <= MAX_FILE_BYTES) {
      files.set(relative, readFileSync(full));
    }
  };
  visit('', 0);
  return files;
}

export function isSame(a: Snapshot, b: Snapshot): boolean {
  return a.size === b.size && [...a].every(([file, bytes]) => b.get(file)?.equals(bytes));
}

/** The copy is inside the game's folder, so its imports still find the game's node_modules. */
export function keptRoot(folder: GameFolder): string {
  return path.join(folder.dataDir('code'), 'last-good');
}

export function keep(folder: GameFolder, snapshot: Snapshot): void {
  const target = keptRoot(folder);
  if (isSame(snapshot, takeSnapshot(target))) return;
  const draft = `${target}.partial`;
  rmSync(draft, { recursive: true, force: true });
  for (const [file, bytes] of snapshot) {
    mkdirSync(path.dirname(path.join(draft, file)), { recursive: true });
    writeFileSync(path.join(draft, file), bytes);
  }
  rmSync(target, { recursive: true, force: true });
  renameSync(draft, target);
}
