import { readdirSync, statSync } from 'node:fs';
import { jest } from '@jest/globals';
import { newGame } from '../support/game.js';

jest.setTimeout(5 * 60_000);

const CMDSETS = 'commands/default-cmdsets.ts';
const make = (game, ...args) => game.mudlark('new', ...args);

function snapshot(game) {
  const files = ['commands', 'typeclasses', 'plugins', 'test'].flatMap((dir) =>
    readdirSync(game.path(dir), { recursive: true }).map((file) => `${dir}/${file}`),
  );
  return files.map((file) => [file, statSync(game.path(file)).isFile() && game.read(file)]);
}

test('each starting file works after a reload, and passes its test and the type check', async () => {
  const game = await newGame();
  await game.start();
  const admin = await game.login();
  const cases = [
    [['command', 'CmdHowl'], 'howl', 'You try "howl".'],
    [['command', 'full', 'moon'], 'full moon', 'You try "full moon".'],
    [['command', 'i', '--override'], 'inventory', /your own "inventory"[^]*carrying/],
    [['command', 'who', '--override'], 'who', /your own "who"[^]*logged in/],
    [['command', 'dig', '--override'], 'dig', 'Usage:'],
    [['typeclass', 'full-moon'], 'create full moon:FullMoon', 'Created full moon'],
    [['script', 'FullMoon'], 'scripts me = FullMoonScript', 'Tick 1 of full moon.'],
    [['plugin', 'time'], 'try time', 'The time plugin is working.'],
    [['plugin', 'softcode'], 'help softcode', /softcode/i],
    [['plugin', 'FrontierSpace'], 'help ship', /ship/i],
    [['menu', 'ferry'], 'ferry', 'Left or right?'],
  ];

  for (const [args, line] of cases) {
    const printed = await make(game, ...args).succeeds();
    expect(printed).toContain(`Type "reload" in the game, and try: ${line}\n`);
  }
  await admin.ask('reload', 'Reloaded.');

  for (const [, line, reply] of cases) await admin.ask(line, reply);
  expect(await game.mudlark('check').succeeds()).toBe('No type errors.\n');
  expect(await game.mudlark('test').succeeds()).toContain(`pass ${cases.length + 1}\n`);
});

describe('a refusal', () => {
  let game;
  beforeAll(async () => {
    game = await newGame();
    game.write('test/kettle-script.test.ts', '// Mine.');
    game.write('plugins/sea.ts', "export default { name: 'tides' };");
  });

  test.each([
    ['command wave', '"wave" is already a command: CmdWave, in commands/wave.ts.'],
    ['command l', 'CmdLook, in Mudlark. To change it, add --override.'],
    ['command howl --override', 'There is no default command "howl" to override.'],
    ['menu look --override', '--override is only for a command.'],
    ['command ../howl', '"../howl" cannot be a name: it has ".".'],
    ['typeclass ROOM', 'typeclasses/rooms.ts already exports Room'],
    ['typeclass rooms', 'typeclasses/rooms.ts exists already'],
    ['script default', "DefaultScript is a name of Mudlark's"],
    ['script kettle', 'test/kettle-script.test.ts exists already'],
    ['plugin Tides', 'already has a plugin named "tides"'],
    ['plugin marée', 'only the letters a to z'],
    ['room attic', 'Allowed choices are command, typeclass, script, menu, plugin.'],
  ])('of "new %s" says why, and writes nothing', async (args, reason) => {
    const before = snapshot(game);

    expect(await make(game, ...args.split(' ')).fails()).toContain(reason);
    expect(snapshot(game)).toEqual(before);
  });
});

test('if the second file cannot be written, the first is taken back', async () => {
  const game = await newGame();
  game.remove('test');
  game.write('test', 'A file, where a folder should be.');
  const before = game.read(CMDSETS);

  expect(await make(game, 'command', 'howl').fails()).toContain('test');

  expect(readdirSync(game.path('commands'))).not.toContain('howl.ts');
  expect(game.read(CMDSETS)).toBe(before);
});

test('a cmdset that cannot safely be edited is left alone, and the user is told what to add', async () => {
  const game = await newGame();
  const edited = game.read(CMDSETS).replace('this.add', 'if (!this.obj) return;\n    this.add');
  game.write(CMDSETS, edited);

  const printed = await make(game, 'command', 'howl').succeeds();

  expect(printed).toMatch(/One step is left[^]*from '\.\/howl\.js';\n {2}this\.add\(CmdHowl\)/);
  expect(game.read(CMDSETS)).toBe(edited);
});

test('a game that does not load is not added to, and check says where it is wrong', async () => {
  const game = await newGame();
  game.write('typeclasses/lamp.ts', 'export const watts: number = lumens;');

  expect(await make(game, 'command', 'howl').fails()).toMatch(/lamp\.ts:1[^]*Nothing was written/);
  const { code, stdout } = await game.mudlark('check').outcome;
  expect([code, stdout]).toEqual([1, expect.stringContaining('typeclasses/lamp.ts(1,30)')]);
});
