// Loaded into a game's processes by NODE_OPTIONS. On SIGUSR2, each writes what it is holding on to.
import { renameSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

process.on('SIGUSR2', () => {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const file = `heap-${process.pid}.json`;
  const { heapUsed: heap, rss } = process.memoryUsage();
  writeFileSync(`${file}.draft`, JSON.stringify({ timers, heap, rss }));
  renameSync(`${file}.draft`, file);
});
