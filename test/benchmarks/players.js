// How many players a game can answer, and how quickly.
import { readFileSync } from 'node:fs';
import { POSTGRES_BIN, TINYMUX_BIN } from '../support/tools.js';
import { median, megabytes, newPostgres, startGame, timed, workload } from './stage.js';
import { playersOnTinyMux } from './tinymux.js';

const ROUNDS = 5;

/** The games take turns, because a shared machine's speed drifts from minute to minute. */
async function throughput(report) {
  const games = { SQLite: await (await startGame(200)).logIn() };
  if (TINYMUX_BIN) games.TinyMUX = await playersOnTinyMux(200);
  else report('TinyMUX', 'left out: install tinymux');
  if (POSTGRES_BIN) games.PostgreSQL = await (await startGame(200, await newPostgres())).logIn();
  else report('PostgreSQL', 'left out: install postgresql');

  const runs = Object.fromEntries(Object.keys(games).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, players] of Object.entries(games)) runs[name].push(await workload(players));

  const rate = {};
  for (const [name, figures] of Object.entries(runs)) {
    const rates = figures.map((each) => each.commandsPerSecond);
    const p99 = median(figures.map((each) => each.p99ms));
    rate[name] = median(rates);
    const range = `${Math.min(...rates)} to ${Math.max(...rates)}`;
    report(`${name}, 200 players`, `${rate[name]} commands/s (${range}), p99 ${p99} ms`);
  }
  const compare = (a, b, least) => {
    const ratio = rate[a] / rate[b];
    if (ratio) report(`${a} over ${b}`, ratio.toFixed(2), `at least ${least}`, ratio >= least);
  };
  compare('SQLite', 'TinyMUX', 1);
  compare('PostgreSQL', 'SQLite', 0.5);
}

async function alone(report) {
  const [{ bot, role }] = await (await startGame(1)).logIn();
  const [room, item] = [new RegExp(role.west), new RegExp(role.item)];
  const [looks, gets] = [[], []];
  for (let round = 0; round < 1_000; round++) {
    looks.push(await timed(() => bot.ask('look', room)));
    await bot.ask(`drop ${role.item}`, item);
    gets.push(await timed(() => bot.ask(`get ${role.item}`, item)));
  }
  report('look, median', `${median(looks)} ms`, 'under 1 ms', median(looks) < 1);
  report('get, median', `${median(gets)} ms`, 'under 3 ms', median(gets) < 3);
}

async function crowd(report) {
  const game = await startGame(10_000);
  const players = await game.logIn();
  const figures = await workload(players, { thinkSeconds: 5, warmUpSeconds: 5, seconds: 60 });
  const { commandsPerSecond, p50ms, p99ms } = figures;
  report('10,000 players, a command every 5 s', `${commandsPerSecond} commands/s, p50 ${p50ms} ms`);
  report('p99', `${p99ms} ms`, 'under 50 ms', p99ms < 50);

  const times = [];
  for (let round = 0; round < 9; round++) {
    const heard = new RegExp(`round ${round}`);
    const [speaker, ...others] = players.map(({ bot }) => bot);
    const hearing = others.map((bot) => bot.sees(heard, 'A listener'));
    times.push(
      await timed(() => Promise.all([speaker.ask(`pub round ${round}`, heard), ...hearing])),
    );
  }
  const figure = `${Math.round(median(times))} ms (worst ${Math.round(Math.max(...times))})`;
  report('A channel message to all of them', figure, 'under 250 ms', median(times) < 250);

  const [portal, server] = ['portal', 'server'].map((app) => peakMemory(game, app));
  const both = `${megabytes(portal + server)} (portal ${megabytes(portal)})`;
  report('Both processes at their largest', both, 'under 1 GB', portal + server < 1e9);
}

function peakMemory(game, app) {
  const status = readFileSync(`/proc/${game.folder.address(app).pid}/status`, 'utf8');
  return 1024 * /VmHWM:\s*(\d+)/.exec(status)[1];
}

export default { throughput, alone, crowd };
