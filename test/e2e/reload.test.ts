import { newDatabase, onBothDatabases } from '../support/databases.js';
import { eventually } from '../support/eventually.js';
import { newGame } from '../support/game.js';

const plugin = (reply) => `
  import { Command, definePlugin } from 'mudlark';
  class CmdVersion extends Command {
    key = 'version';
    func() { this.msg('${reply}'); }
  }
  export default definePlugin({ name: 'version', commands: [CmdVersion] });`;

/** Types ahead without a break until `work` is done, then checks that each line ran once, in order. */
async function expectTypingSurvives(players, work) {
  const typed = [];
  for (const player of players) player.clear();
  const type = () => {
    typed.push(String(typed.length));
    for (const player of players) player.send(`note ${typed.at(-1)}`);
  };
  type();
  const typist = setInterval(type, 5);
  await work().finally(() => clearInterval(typist));
  type();
  for (const player of players) {
    player.send('notes');
    const text = await player.sees(/Notes: .*\./);
    expect(text.match(/(?<=Noted )\d+/g)).toEqual(typed);
    expect(text).toContain(`Notes: ${typed}.`);
    expect(text).not.toMatch(/Welcome|crashed|You are now/);
  }
}

onBothDatabases((kind) => {
  test('through a reload that fails and one that works, every line runs once, in order', async () => {
    const game = await newGame({ database: await newDatabase(kind), plugins: ['probes'] });
    await game.start();
    const [admin, ann, bob] = [await game.login(), await game.join('Ann'), await game.join('Bob')];
    const [original, before] = [game.read('game.ts'), game.pid('server')];
    await admin.ask('learn', 'Learnt.');

    await expectTypingSurvives([ann, bob], async () => {
      const hook =
        "atStart(game) { game.startRoom.db.desc = 'Ruined'; throw new Error('Not today'); }";
      game.write('game.ts', original.replace('defineGame({', `defineGame({ ${hook},`));
      const line = original.split('\n').findIndex((each) => each.includes('defineGame({')) + 1;
      await admin.ask('reload', new RegExp(`game.ts:${line}:\\d+: Error: Not today`));
      expect(game.pid('server')).toBe(before);

      game.write('game.ts', original);
      game.write('plugins/version.ts', plugin('Version two'));
      await admin.ask('reload', 'Reloaded.');
    });

    await admin.ask('version', 'Version two');
    await admin.ask('hum', 'You hum.');
    expect(await admin.ask('look', 'Limbo')).not.toContain('Ruined');
    expect(game.pid('server')).not.toBe(before);
  });
});

describe('on a running game', () => {
  let game, admin;

  beforeAll(async () => {
    game = await newGame({ plugins: ['probes'] });
    await game.start();
    admin = await game.login();
  });

  afterEach(() => game.remove('commands/howl.ts'));

  test.each([
    ['a syntax error', 'export class {', /Expected identifier/],
    ['a throw at import', "throw new RangeError('No moon');", /RangeError: No moon/],
    ['a missing export', "import { Moon } from 'mudlark'; Moon();", /export named 'Moon'/],
  ])('%s is shown with its file and line, and the old server stays', async (_, code, error) => {
    const before = game.pid('server');
    game.write('commands/howl.ts', `// A howl.\nexport type Howl = string;\n${code}\n`);

    const complaint = await game.mudlark('reload').fails();

    expect(complaint).toMatch(/^The reload failed, so the game goes on/);
    expect(complaint).toContain('commands/howl.ts:3');
    expect(complaint).toMatch(error);
    expect(game.pid('server')).toBe(before);
    await admin.ask('look', 'Limbo');
  });

  test('ask and wait are cancelled with a word, and until is allowed to finish', async () => {
    const [ann, bob] = [await game.join('Ann'), await game.join('Bob')];
    await ann.ask('riddle', 'What is it?');
    await bob.ask('nap', 'You doze.');
    await admin.ask('await data/parcel', 'Waiting.');
    game.write('commands/howl.ts', "(await import('node:fs')).writeFileSync('data/loaded', '');");

    const reloading = game.reload();
    await eventually(() => game.read('data/loaded'));
    expect(await game.mudlark('reload').fails()).toBe('A reload is already under way.');
    game.write('data/parcel', '');
    await reloading;

    await ann.sees('The game is reloading, so "riddle" was cancelled.');
    await bob.sees('The game is reloading, so "nap" was cancelled.');
    expect(await admin.sees('It arrived.')).not.toContain('cancelled');
    await admin.ask('notes', 'Notes: arrived.');
    await ann.ask('look', 'Limbo');
  });

  test('a reload from the launcher loses no typing, and greets each newcomer once', async () => {
    const newcomers = [];
    const door = setInterval(() => newcomers.push(game.connect()), 15);

    await expectTypingSurvives([await game.join('Cy')], () => game.reload()).finally(() =>
      clearInterval(door),
    );

    for (const newcomer of await Promise.all(newcomers)) {
      newcomer.send('quit');
      expect((await newcomer.ends()).match(/Welcome/g)).toHaveLength(1);
    }
  });
});

test('--watch reloads on each save, and tells developers of a mistake', async () => {
  const game = await newGame({ plugins: ['probes'] });
  await game.start('--watch');
  const [admin, ann] = [await game.login(), await game.join('Ann')];

  await expectTypingSurvives([ann], async () => {
    game.write('plugins/version.ts', plugin('Version two'));
    await admin.sees('Reloaded.');
    game.write('plugins/version.ts', 'export default {');
    await admin.sees('plugins/version.ts:1');
    await admin.ask('version', 'Version two');
    game.write('plugins/version.ts', plugin('Version three'));
    await admin.sees('Reloaded.');
  });

  await admin.ask('version', 'Version three');
  expect(ann.text).not.toMatch(/reload/i);
});
