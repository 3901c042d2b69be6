// What the benchmarks share: a new game from the basic template, run as `mudlark bench` runs one.
import { copyFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ScratchGame } from '../../packages/cli/dist/bench/scratch-game.js';
import { percentile, play, USUAL_STEPS } from '../../packages/cli/dist/bench/workload.js';
import { BASIC_TEMPLATE } from '../../packages/cli/dist/index.js';
import { linkFramework } from '../../packages/cli/dist/game-package.js';
import { GameFolder, resolveConfig } from '../../packages/protocol/dist/index.js';
import { eventually } from '../support/eventually.js';
import { Postgres } from '../support/postgres.js';
import { scratchDir } from '../support/scratch.js';

const local = (file) => fileURLToPath(new URL(file, import.meta.url));
const closers = [];

process.env.NODE_OPTIONS = `--import=${new URL('../support/heap-report.js', import.meta.url)}`;

export const median = (values) => percentile(values, 0.5);
export const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;

export function atCleanUp(close) {
  closers.push(close);
}

export async function cleanUp() {
  while (closers.length > 0) await closers.pop()();
}

export async function newPostgres() {
  const postgres = await Postgres.create();
  atCleanUp(() => postgres.stop());
  return postgres.newDatabase();
}

/** A running game with the default settings, and with the commands of probes.ts. */
export async function startGame(players, databaseUrl) {
  const root = scratchDir();
  cpSync(BASIC_TEMPLATE, root, { recursive: true });
  copyFileSync(local('probes.ts'), path.join(root, 'plugins', 'probes.ts'));
  linkFramework(root, local('../..'));
  const game = new ScratchGame(new GameFolder(root), resolveConfig({}), { players, databaseUrl });
  atCleanUp(() => game.remove());
  await game.copy(false);
  await game.start();
  return game;
}

/** The reference workload. */
export function workload(players, changes = {}) {
  const usual = { steps: USUAL_STEPS, seconds: 10, warmUpSeconds: 2, thinkSeconds: 0 };
  return play(players, { ...usual, ...changes });
}

/** In milliseconds. */
export async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** The bytes that a process has in memory (`rss`), and on its heap, after a full collection. */
export async function memoryOf(game, app) {
  const { pid } = game.folder.address(app);
  const file = path.join(game.folder.root, `heap-${pid}.json`);
  rmSync(file, { force: true });
  process.kill(pid, 'SIGUSR2');
  return eventually(() => JSON.parse(readFileSync(file, 'utf8')));
}
