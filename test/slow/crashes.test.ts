import { eventually } from '../support/eventually.js';
import { newGame } from '../support/game.js';

test('after a crash everyone is still there, and the line in flight is not run again', async () => {
  const game = await newGame({ plugins: ['probes'] });
  await game.start();
  const [ann, bob] = [await game.join('Ann'), await game.join('Bob')];

  ann.send('note before', 'crash', 'note after', 'notes');

  expect(await ann.sees(/Notes: .*\./)).toMatch(
    /Noted before[^]*crashed[^]*will not be run again[^]*The game is back\.[^]*Notes: before,after\./,
  );
  expect(game.read('data/crashes')).toBe('crash\n');
  expect(await bob.sees('The game is back.')).not.toContain('will not be run again');
  await bob.ask('look', 'Ann');
});

test('an endless loop is cut short, and the game comes back', async () => {
  const config = { limits: { serverSilenceSeconds: 2 } };
  const game = await newGame({ config, plugins: ['probes'] });
  await game.start();
  const ann = await game.join('Ann');

  ann.send('note kept', 'spin', 'notes');

  await ann.sees(/stopped answering[^]*The game is back\.[^]*Notes: kept\./);
  expect(game.logs()).toContain('The server stopped answering.');
});

test('a crash while the files are broken restarts on the last code that worked', async () => {
  const game = await newGame({ plugins: ['probes'] });
  await game.start();
  const admin = await game.login();
  const probes = game.read('plugins/probes.ts');
  game.write('plugins/probes.ts', 'export default {');

  await admin.ask('crash', 'on the last code that worked');
  await admin.ask('note old', 'Noted old.');
  expect(game.logs()).toContain('plugins/probes.ts:1');

  game.write('plugins/probes.ts', probes.replace('Noted', 'Jotted'));
  await game.reload();
  await admin.ask('note new', 'Jotted new.');
});

test('a restart that finds the database taken waits for it, and does not blame the code', async () => {
  const game = await newGame({ plugins: ['probes'] });
  const rival = await newGame({ database: `sqlite:${game.path('data/world.db')}` });
  await game.start();
  const admin = await game.login();
  // The restart is held at its import, so that the rival can get in first.
  game.write(
    'commands/gate.ts',
    `import { existsSync } from 'node:fs';
    while (!existsSync('data/gate')) await new Promise((resolve) => setTimeout(resolve, 10));`,
  );
  game.write('plugins/probes.ts', game.read('plugins/probes.ts').replace('Noted', 'Jotted'));

  await admin.ask('crash', 'restarting');
  await rival.start('--app', 'server');
  game.write('data/gate', '');
  await eventually(() => expect(game.logs()).toContain('Another server is using'));
  await rival.kill(['server']);

  await admin.sees(/The game is back\b/);
  expect(await admin.ask('note it', / it\./)).toContain('Jotted it.');
});

describe('in the middle of a handover', () => {
  async function reloadWith(hook) {
    const game = await newGame({ plugins: ['probes'] });
    await game.start();
    const admin = await game.login();
    await admin.ask('note before', 'Noted');
    game.write(
      'plugins/saboteur.ts',
      `import { existsSync, writeFileSync } from 'node:fs';
      export default { name: 'saboteur', events: { start() {
        if (existsSync('data/done')) return;
        writeFileSync('data/done', '');
        ${hook};
      } } };`,
    );
    admin.send('reload');
    return { game, admin };
  }

  test.each([
    ['new', 'process.pid', 'The reload failed'],
    ['old', 'process.ppid', 'The game is back.'],
  ])('killing the %s server loses nothing and nobody', async (_, pid, news) => {
    const { admin } = await reloadWith(`process.kill(${pid}, 'SIGKILL')`);

    await admin.sees(news);

    await admin.ask('note after', 'Noted');
    expect(await admin.ask('notes', 'Notes:')).toMatch(/before.*after/);
  });

  test('SIGTERM to the old server stops the new one too', async () => {
    const { game, admin } = await reloadWith("process.kill(process.ppid, 'SIGTERM')");

    await admin.sees('The game has stopped.');

    await eventually(() => expect(game.pid('server')).toBeUndefined());
  });
});
