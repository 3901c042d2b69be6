// Runs each file of docs/recipes/.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CmdSet, Command, DefaultExit, DefaultObject, DefaultRoom, displayWidth } from 'mudlark';
import { testGame } from 'mudlark/testing';
import { CmdGreet } from '../../docs/recipes/moon.js';
import * as button from '../../templates/showcase/plugins/button.js';
import { scratchDir } from '../support/scratch.js';

const load = (name) => import(`../../docs/recipes/${name}.js`);

/** A game with the recipe in it, an hour before the day of the full moon. */
async function cook(name, more = {}) {
  const recipe = await load(name);
  const isPlugin = recipe.default?.name !== undefined;
  const game = await testGame({
    ...(isPlugin ? { plugins: [recipe] } : { game: recipe.default, classes: recipe }),
    config: { time: { epoch: '2030-01-14T23:00', factor: 1 } },
    ...more,
  });
  const make = (Class, key, options) =>
    game.objects.create(Class, { key, location: game.startRoom, ...options });
  const field = make(DefaultRoom, 'Field', { location: null });
  make(DefaultExit, 'east', { destination: field });
  make(DefaultExit, 'west', { location: field, destination: game.startRoom });
  make(DefaultObject, 'spoon');
  return { game, recipe, make, field, ann: game.player('Ann'), bob: game.player('Bob') };
}

test.each([
  ['remove-command', 'get spoon', /no command "get"/],
  ['rename-command', 'pockets', /carrying nothing/],
  ['rename-command', 'inventory', /no command/],
  ['override-command', 'look', /^Limbo/],
  ['run-another-command', 'pocket spoon', /^You pick up a spoon\.\nAnn whistles\.$/],
  ['run-another-command', 'pocket fork', /^You cannot find "fork"\.$/],
  ['split-on-to', 'whisper bob to hello', /^You whisper to Bob, "hello"$/],
])('%s: "%s"', async (name, line, reply) => {
  expect(await (await cook(name)).ann.type(line)).toMatch(reply);
});

test('the lamp that is ported from Evennia lights until it is dry', async () => {
  const { CmdLight, Lamp } = await load('from-evennia');
  const plugins = [{ name: 'lamps', commands: [CmdLight] }];
  const { make, ann, bob } = await cook('from-evennia', { plugins });
  make(Lamp, 'lamp').db.fuel = 1;

  expect([await ann.type('light lamp'), bob.output]).toEqual([
    'You light the lamp.',
    'Ann lights the lamp.',
  ]);
  expect(await ann.type('light lamp')).toBe('It is dry.');
});

test('an overridden command keeps its aliases', async () => {
  const { game, ann } = await cook('override-command');
  game.startRoom.tags.add('dark');

  expect(await ann.type('l')).toBe('It is too dark to see.');
});

test('a chained character cannot walk away', async () => {
  const { ann, bob } = await cook('stop-movement');
  ann.character.db.chained = true;

  expect([await ann.type('east'), await bob.type('east')]).toEqual([
    'The chain holds.',
    expect.stringMatching(/^Field/),
  ]);
});

test('exit messages are reworded', async () => {
  const { ann, bob } = await cook('exit-messages');

  await ann.type('east');
  expect(bob.output).toBe('Ann wanders off east.');
  await bob.type('east');
  expect(ann.output).toBe('Bob wanders in from the west.');
});

test('a room blocks commands for all but staff, the owner included', async () => {
  const { game, recipe, ann, bob } = await cook('blocking-room');
  game.startRoom.swapTypeclass(recipe.Museum);
  bob.account.permissions.add('Builder');

  expect(await ann.type('grab spoon')).toBe('Not in the museum.');
  expect(await bob.type('get spoon')).toBe('You pick up a spoon.');
  expect(await game.player('admin').type('drop x')).toBe('You are not carrying that.');
});

test('a command exists only at full moon, from midnight to three', async () => {
  const { game, ann } = await cook('full-moon-lock');
  const replies = [];

  for (const hours of [0, 1, 2.9, 0.1, 21]) {
    await game.clock.advance({ hours });
    replies.push((await ann.type('transform')) === 'Fur!');
  }

  expect(replies).toEqual([false, true, true, false, false]);
});

describe('one command name acts differently for wolves at full moon', () => {
  class FlyingCmdSet extends CmdSet {
    atCmdsetCreation() {
      this.add(
        class extends Command {
          key = 'fly';
          func = () => this.msg('Whee!');
        },
      );
    }
  }
  const greeters = { plugins: [{ name: 'greet', commands: [CmdGreet] }] };

  async function expectOnlyWolvesChange(ann, bob, waxes, wanes) {
    const greetings = async () => [await ann.type('greet'), await bob.type('greet')];
    expect(await greetings()).toEqual(['You bow.', 'You bow.']);
    await waxes();
    ann.character.cmdset.add(FlyingCmdSet);
    expect(await greetings()).toEqual(['You sniff.', 'You bow.']);
    await wanes();
    expect([...(await greetings()), await ann.type('fly')]).toEqual([
      'You bow.',
      'You bow.',
      'Whee!',
    ]);
  }

  test.each(['when', 'script', 'multimatch'])('by %s', async (how) => {
    const { game, recipe, ann, bob } = await cook(
      `wolves-by-${how}`,
      how === 'multimatch' ? greeters : {},
    );
    ann.character.db.wolf = true;
    if (how === 'multimatch') ann.character.cmdset.add(recipe.WolfCmdSet);

    await expectOnlyWolvesChange(
      ann,
      bob,
      () => game.clock.advance({ hours: 1 }),
      () => game.clock.advance({ days: 1 }),
    );
  });

  test.each([
    ['monitor', (wolf) => wolf.db],
    ['setter', (wolf) => wolf],
  ])('by a %s', async (how, holder) => {
    const { recipe, ann, bob } = await cook(`wolves-by-${how}`, greeters);
    const wolf = ann.character.swapTypeclass(recipe.Werewolf);

    await expectOnlyWolvesChange(
      ann,
      bob,
      () => (holder(wolf).changed = true),
      () => (holder(wolf).changed = false),
    );
  });
});

test('a button blinds whoever pushes it, for a time that a reload does not change', async () => {
  const first = await testGame({ plugins: [button], strict: true });
  const ann = first.player('Ann');
  first.objects.create(button.RedButton, { key: 'button', location: first.startRoom });
  await ann.type('push');
  await first.clock.advance(19);

  const game = await first.reload();

  expect([await ann.type('look'), await ann.type('say help')]).toEqual([
    'You cannot see a thing.',
    'You say, "help"',
  ]);
  await game.clock.advance(1);
  expect([ann.output, await ann.type('look')]).toEqual([
    'Your sight comes back.',
    expect.stringMatching(/^Limbo/),
  ]);
});

test('a reload pulls from git first', async () => {
  const [origin, folder] = [scratchDir(), scratchDir()];
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  const git = (...args) =>
    execFileSync('git', [...identity, ...args], { cwd: origin, stdio: 'pipe' });
  const commit = (files) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(path.join(origin, name), text);
    git('add', '.');
    git('commit', '-m', 'Change');
  };
  git('init');
  commit({ 'game.ts': 'export default {};', 'config.ts': 'export default {};' });
  git('clone', origin, folder);
  const { game } = await cook('git-pull', { folder });
  commit({ 'news.txt': 'Pulled.' });

  await game.reload();

  expect(readFileSync(path.join(folder, 'news.txt'), 'utf8')).toBe('Pulled.');
});

test('an account remembers its last addresses', async () => {
  const { game, ann } = await cook('last-addresses');

  for (let n = 1; n <= 30; n++) game.player('Ann', { address: `203.0.113.${n}` });

  const addresses = ann.account.db.visits.map(({ address }) => address);
  expect([addresses.length, addresses[0]]).toEqual([24, '203.0.113.30']);
});

test('a table with Chinese text lines up', async () => {
  const lines = (await (await cook('chinese-table')).ann.type('menu')).split('\n');

  expect(lines).toContain('| 麻婆豆腐 |    12 |');
  expect(new Set(lines.map((line) => displayWidth(line.replaceAll('|', '||'))))).toEqual(
    new Set([20]),
  );
});

test('a drop-in plugin overrides a command on a condition, and one line switches it off', async () => {
  const { game, recipe, ann } = await cook('conditional-plugin');
  expect(await ann.type('say hi')).toBe('You say, "hi"');
  game.startRoom.tags.add('underwater');
  expect(await ann.type('"hi')).toBe('You blow bubbles.');

  await game.reload({ plugins: [{ ...recipe.default, enabled: false }] });

  expect(await ann.type('say hi')).toBe('You say, "hi"');
});

test('a menu reaches the object whose command opened it', async () => {
  const { recipe, make, ann } = await cook('menu-on-object');
  const jukebox = make(recipe.Jukebox, 'jukebox');

  await ann.type('choose');
  await ann.type('2');

  expect(jukebox.db.playing).toBe('a reel');
});

test("a channel's name is coloured", async () => {
  const { ann, bob } = await cook('channel-colours');

  await ann.type('public hello');

  expect([bob.output, bob.messages[0].runs[1]]).toEqual([
    '[Public] Ann: hello',
    { text: 'Public', fg: 10 },
  ]);
});
