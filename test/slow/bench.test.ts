import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { GameFolder } from '#protocol';
import { describeWithPostgres, newDatabase, onBothDatabases } from '../support/databases.js';
import { eventually } from '../support/eventually.js';
import { CHECKOUT, newGame } from '../support/game.js';
import { Program } from '../support/program.js';

const BRIEFLY = ['bench', '--players', '12', '--seconds', '1'];

const ORACLE = `
  import { Command, definePlugin } from 'mudlark';
  class CmdOracle extends Command {
    key = 'oracle';
    func() { this.msg(this.args + ' finds ' + this.game.objects.named('relic').length + ' (relic)'); }
  }
  export default definePlugin({ name: 'oracle', commands: [CmdOracle] });`;

const figuresIn = (printed) => JSON.parse(/^{.*}$/m.exec(printed)[0]);

onBothDatabases((kind) => {
  test('bots play a copy of a running game, and the game is left as it was', async () => {
    const game = await newGame({ database: await newDatabase(kind) });
    game.write('plugins/oracle.ts', ORACLE);
    await game.start();
    const admin = await game.login();
    await admin.ask('create relic', 'Created relic');
    const steps = ['oracle {name} => {name} finds 1 (relic)', 'east => ^{east}', 'west => ^{west}'];

    const printed = await game.mudlark(...BRIEFLY, '--json', '--step', ...steps).succeeds();

    expect(figuresIn(printed)).toMatchObject({ players: 12 });
    expect(figuresIn(printed).commandsPerSecond).toBeGreaterThan(0);
    await game.reload();
    await admin.ask('find Bot', 'Nothing matches');
    await admin.ask('find relic', 'relic');
    expect(readdirSync(game.path('data/bench'))).toEqual([]);
  });
});

describeWithPostgres('a database for the copy', () => {
  test("is refused if it is a file, or the game's own, or holds a world", async () => {
    const database = await newDatabase('PostgreSQL');
    const [game, other] = [await newGame({ database }), await newGame()];
    const refusal = (from, url) => from.mudlark(...BRIEFLY, '--database', url).fails();

    expect(await refusal(game, 'sqlite:data/world.db')).toContain('an empty PostgreSQL database');
    expect(await refusal(game, database)).toContain("the game's own database");
    await game.start();
    await game.stop();
    expect(await refusal(other, database)).toContain('holds a world');
  });
});

test('no file of the game is made or removed, even if config.ts sets the environment', async () => {
  const game = await newGame();
  const url = JSON.stringify(`sqlite:${game.path('real.db')}`);
  game.write('config.ts', `process.env.MUDLARK_DATABASE_URL = ${url};\nexport default {};`);

  game.write('data/bench/monday.json', '{}');
  symlinkSync('nowhere', game.path('commands/.#wave.ts'));

  expect(await game.mudlark(...BRIEFLY).succeeds()).toContain('commands a second');

  expect(existsSync(game.path('real.db'))).toBe(false);
  expect(readdirSync(game.path('data/bench'))).toEqual(['monday.json']);
});

test.each(['SIGINT', 'SIGKILL'])('the copy stops when the launcher gets %s', async (signal) => {
  const game = await newGame();
  const bench = game.mudlark('bench', '--players', '2', '--seconds', '600', '--think', '1');
  await bench.sees('2 bots are playing');
  const copy = new GameFolder(game.path(`data/bench/${readdirSync(game.path('data/bench'))[0]}`));
  expect(copy.address('server')).not.toBeNull();

  bench.child.kill(signal);

  await eventually(() =>
    expect([copy.address('server'), copy.address('portal')]).toEqual([null, null]),
  );
});

test('a wrong step or count is refused before anything is copied', async () => {
  const game = await newGame();

  expect(await game.mudlark('bench', '--step', 'look').fails()).toContain('Write LINE => REPLY');
  expect(await game.mudlark('bench', '--players', '1.5').fails()).toContain('whole number from 1');
  expect(existsSync(game.path('data/bench'))).toBe(false);
});

test("the project's own benchmarks load, and say which there are", async () => {
  const args = ['--import', 'tsx', 'test/benchmarks/run.js', 'nonesuch'];

  expect(await new Program(process.execPath, args, CHECKOUT).fails()).toContain('Try: throughput');
});
