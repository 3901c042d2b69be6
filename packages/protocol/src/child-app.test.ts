import { getEventListeners } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ChildApp } from './child-app.js';
import { GameFolder } from './game-folder.js';

test('a child that cannot start is reported, and leaves nothing listening to the signal', async () => {
  const root = mkdtempSync(path.join(tmpdir(), 'mudlark-'));
  const { signal } = new AbortController();
  const child = new ChildApp('server', 'missing.js', new GameFolder(root));

  const loading = child.order('load', { kept: false }, 60, { signal });

  await expect(loading.finally(() => rmSync(root, { recursive: true }))).rejects.toThrow(
    'The server ended while starting',
  );
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
