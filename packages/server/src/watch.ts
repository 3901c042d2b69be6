import path from 'node:path';
import { isOutsideSource, isSame, type Snapshot, takeSnapshot } from './kept-code.js';

// Editors save in several steps, and `git pull` changes many files.
const SETTLE_MS = 200;

/** Calls `reload` whenever the game's source differs from what was last loaded or tried. */
export async function watchSource(
  root: string,
  loaded: Snapshot,
  reload: () => Promise<void>,
): Promise<void> {
  const { watch } = await import('chokidar');
  let tried = loaded;
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  const check = async (): Promise<void> => {
    const now = takeSnapshot(root);
    if (isSame(now, tried)) return;
    tried = now;
    await reload();
  };
  const checkSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void (queue = queue.then(check, check)), SETTLE_MS);
  };
  // Also when ready: a file may have been saved again while this server was starting.
  watch(root, {
    ignoreInitial: true,
    ignored: (file) => isOutsideSource(path.relative(root, file)),
  })
    .on('all', checkSoon)
    .on('ready', checkSoon);
}
