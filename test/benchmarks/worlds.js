// What the size of a world costs.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { request } from '../../packages/protocol/dist/index.js';
import { POSTGRES_BIN } from '../support/tools.js';
import { median, megabytes, memoryOf, newPostgres, startGame, timed, workload } from './stage.js';

const BIN = fileURLToPath(new URL('../../bin/mudlark.js', import.meta.url));
const run = promisify(execFile);
const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
const count = (number) => number.toLocaleString('en');

async function make(bot, objects, attributes) {
  for (let left = objects; left > 0; left -= 1_000)
    await bot.ask(`make ${Math.min(left, 1_000)} ${attributes}`, /Made/);
}

async function gameOf(objects, players, databaseUrl) {
  const game = await startGame(players, databaseUrl);
  const [{ bot }] = await game.logIn(game.cast.slice(0, 1));
  await make(bot, objects, 5);
  return game;
}

async function creation(report) {
  const [{ bot }] = await (await startGame(1)).logIn();
  const rate = Math.round(100_000 / ((await timed(() => make(bot, 100_000, 3))) / 1000));
  report('Objects with 3 attributes, saved', `${rate} a second`, 'at least 20000', rate >= 20_000);
}

async function size(report) {
  const worlds = [];
  for (const objects of [0, 100_000, 1_000_000]) {
    const game = await gameOf(objects, 200);
    const starts = [];
    while (starts.length < 3) {
      await game.stop();
      starts.push(
        await timed(() => run(process.execPath, [BIN, 'start'], { cwd: game.folder.root })),
      );
    }
    game.port = (await request(game.folder.address('portal'), 'status')).ports.telnet;
    const memory = await memoryOf(game, 'server');
    worlds.push({ objects, game, start: median(starts), ...memory, rates: [] });
  }
  for (const world of worlds) world.players = await world.game.logIn();
  for (let round = 0; round < 5; round++)
    for (const { players, rates } of worlds)
      rates.push((await workload(players)).commandsPerSecond);

  for (const { objects, start, rss, heap, rates } of worlds) {
    const memory = `${megabytes(rss)} (heap ${megabytes(heap)})`;
    const figures = `start ${seconds(start)}, server ${memory}, ${median(rates)} commands/s`;
    report(`${count(objects)} objects`, figures);
  }
  const [small, large, huge] = worlds;
  const each = Math.round((large.rss - small.rss) / large.objects);
  report('100,000: start', seconds(large.start), 'under 3 s', large.start < 3_000);
  report('100,000: memory for each', `${each} bytes`, 'under 1500', each < 1_500);
  for (const [what, ratio] of [
    ['start', huge.start / large.start],
    ['memory', huge.rss / large.rss],
  ])
    report(`1,000,000: ${what} over 100,000's`, ratio.toFixed(1), 'at most 12', ratio <= 12);
  const speed = median(huge.rates) / median(small.rates);
  report("1,000,000: speed over a small world's", speed.toFixed(2), 'at least 0.8', speed >= 0.8);
}

/** The longest that a player who types without a break waits for a reply. */
async function reload(report) {
  for (const database of POSTGRES_BIN ? ['SQLite', 'PostgreSQL'] : ['SQLite']) {
    for (const objects of [100, 10_000, 100_000]) {
      const game = await gameOf(
        objects,
        1,
        database === 'SQLite' ? undefined : await newPostgres(),
      );
      const [{ bot, role }] = await game.logIn();
      const pauses = [];
      while (pauses.length < 7) {
        let [longest, isOver] = [0, false];
        const reloading = request(game.folder.address('server'), 'reload');
        void reloading.finally(() => (isOver = true));
        for (let isLast = false; !isLast;) {
          isLast = isOver;
          longest = Math.max(longest, await timed(() => bot.ask('look', new RegExp(role.west))));
        }
        await reloading;
        pauses.push(Math.round(longest));
      }
      await game.stop();
      const pause = median(pauses);
      report(`${database}, ${count(objects)} objects`, `${pause} ms`, 'under 1500', pause < 1_500);
    }
  }
}

/** They are made as fast as they can be, so they come due in a rush and not evenly. */
async function scripts(report) {
  const [{ bot }] = await (await startGame(1)).logIn();
  for (let made = 0; made < 100_000; made += 100) await bot.ask('beats 100', /Beating/);
  await sleep(30_000);
  const { firings, p99 } = JSON.parse(/{.*}/.exec(await bot.ask('lateness', /so far/))[0]);
  const figure = `${Math.round(p99)} ms, of ${count(firings)} firings`;
  report('100,000 scripts every 10 s: late at p99', figure, 'under 50 ms', p99 < 50);
}

export default { creation, size, reload, scripts };
