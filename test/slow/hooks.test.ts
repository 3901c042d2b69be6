import { isAlive } from '#protocol';
import { eventually } from '../support/eventually.js';
import { newGame } from '../support/game.js';

const HOOKS = ['atFirstStart', 'atStart', 'atColdStart', 'atPostReload', 'atStop', 'atColdStop'];

const gameFile = (hooks) => `
  import { appendFileSync, writeFileSync } from 'node:fs';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { defineGame } from 'mudlark';
  const ran = (name) => appendFileSync('data/hooks', name + ' ');
  ran('(read)');
  export default defineGame({ ${hooks} });`;

test('the hooks run in order, and atPreReload finishes before the new code is read', async () => {
  const game = await newGame();
  const slowPull = `async atPreReload() {
    await sleep(1000);
    writeFileSync('plugins/pulled.ts', "console.error('pulled code'); export default { name: 'p' };");
    ran('atPreReload');
  }`;
  game.write(
    'game.ts',
    gameFile([...HOOKS.map((name) => `${name}() { ran('${name}'); }`), slowPull]),
  );
  const hooksOf = async (step) => {
    game.write('data/hooks', '');
    await step();
    return game.read('data/hooks').trim();
  };

  expect(await hooksOf(() => game.start())).toBe('(read) atFirstStart atStart atColdStart');
  expect(await hooksOf(() => game.reload())).toBe('atPreReload (read) atStop atStart atPostReload');
  expect(game.logs()).toContain('pulled code');
  expect(await hooksOf(() => game.stop())).toBe('atColdStop atStop');
  expect(await hooksOf(() => game.start())).toBe('(read) atStart atColdStart');
});

test('a stop hook that never ends, and a start hook that loops, cannot hold the game', async () => {
  const game = await newGame({ config: { limits: { serverSilenceSeconds: 2 } } });
  game.write('data/hooks', '');
  game.write('game.ts', gameFile('atStop: () => new Promise(() => {})'));
  await game.start();
  const [admin, before] = [await game.login(), game.pid('server')];
  game.write('game.ts', gameFile('atStart() { for (;;); }'));

  const reply = await admin.ask('reload', /did not start within \d+ s.*\n/);

  expect(reply).toContain('limits.serverSilenceSeconds');
  expect(game.logs()).toContain('atStop failed.');
  await admin.ask('create lamp', 'Created lamp');
  expect(game.pid('server')).toBe(before);
});

test('code that loops as it starts is ended by Ctrl-C, and in a reload by stop', async () => {
  const game = await newGame();
  const loop = "writeFileSync('data/looper', String(process.pid)); for (;;);";
  const looper = () => eventually(() => Number(/\d+/.exec(game.read('data/looper'))[0]));
  game.write('game.ts', gameFile(`atStart() { ${loop} }`));

  const launcher = game.mudlark('start');
  const first = await looper();
  launcher.child.kill('SIGINT');

  expect(await launcher.fails()).toBe('The server was stopped while it was starting.');
  expect([isAlive(first), game.pid('portal')]).toEqual([false, undefined]);

  game.remove('data/looper');
  game.write('game.ts', gameFile(''));
  await game.start();
  game.write('game.ts', gameFile('') + loop);
  const reloading = game.mudlark('reload');
  const second = await looper();
  await game.stop();

  expect(await reloading.fails()).toContain('stopped while it was starting');
  expect(isAlive(second)).toBe(false);
});

test("a shutdown works although a dead portal's id has passed to another process", async () => {
  const game = await newGame();
  game.write(
    'plugins/closer.ts',
    `import { existsSync } from 'node:fs';
    export default { name: 'closer', events: { start(_, game) {
      setInterval(() => existsSync('data/close') && game.atomic(() => game.requestShutdown()), 20);
    } } };`,
  );
  await game.start();
  const address = JSON.parse(game.read('data/run/portal.json'));
  await game.kill(['portal']);
  const { pid } = game.client('cat').child;
  game.write('data/run/portal.json', JSON.stringify({ ...address, pid }));

  game.write('data/close', '');

  await eventually(() => expect(game.pid('server')).toBeUndefined());
  expect(game.logs()).toContain('The server has stopped.');
});
