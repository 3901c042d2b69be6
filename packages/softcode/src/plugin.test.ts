import { readFileSync } from 'node:fs';
import { play, softcodeGame } from '../../../test/support/softcode.js';
import { findCommand } from './commands/tables.js';
import { indexFunctions } from './functions/table.js';
import { BUILT_IN_TABLES } from './functions/tables.js';

async function table(options = {}) {
  const game = await softcodeGame(options);
  return { game, ann: game.player('Ann', { permissions: ['Admin'] }), bob: game.player('Bob') };
}

test('only what needs mail, zones or powers is missing from the common names', () => {
  const functions = indexFunctions(BUILT_IN_TABLES);
  const names = readFileSync('test/cases/softcode-functions.txt', 'utf8')
    .split(/\s+/)
    .filter(Boolean);
  const missing = names.filter((name) => !functions.has(name) && !findCommand(name));

  expect(missing).toEqual(['zone', 'haspower', 'mail', '@chzone', '@mail']);
});

test('every match fires, but none shadows a real command', async () => {
  const { game, bob } = await table();
  await play(game, bob, '&a me=$*:think any', '&b me=$^w(a+)ve$:think %1', '@set me/b=regexp');

  expect(await play(game, bob, 'waave')).toBe('any\naa');
  expect(await play(game, bob, 'say hi')).toMatch(/^You say[^\n]*$/);
});

test('commands are inherited, and those in the master room work everywhere', async () => {
  const { game, ann, bob } = await table();
  await play(game, ann, 'dig Vault', '@create Base', '@create Globals', '@parent Globals=Base');
  const { dbref } = game.objects.named('Vault')[0];
  await play(game, ann, '&c Base=$+hi:@pemit %#=Hi from [name(me)].', `@tel Globals=${dbref}`);
  expect(await play(game, bob, '+hi')).toMatch(/no command/);

  await ann.type(`@masterroom ${dbref}`);
  expect(await play(game, bob, '+hi')).toBe('Hi from Globals.');
});

test('a name with @ passes other forms on to the default command', async () => {
  const { game, ann } = await table();
  await play(game, ann, '@create/drop lamp;light', '@set light/fuel = 3');

  expect(game.objects.named('lamp')[0].db.fuel).toBe(3);
  expect(await ann.type('@fo lamp')).toContain('force <thing>');
  expect(await ann.type('ps')).toBe('0 in the queue.');
});

test('things speak, and players can be made to run ordinary commands', async () => {
  const { game, ann, bob } = await table();
  await play(game, ann, '@create Parrot', 'drop Parrot', '@force Parrot=say |r[add(1,2)];:nods.');
  expect(bob.output).toBe('Parrot says, "|r3"\nParrot nods.');

  await play(game, ann, '@force me=get Parrot');
  expect(game.objects.named('Parrot')[0].location).toBe(ann.character);
});

test('a description is evaluated for each looker, until another command replaces it', async () => {
  const { game, ann, bob } = await table();
  await play(game, ann, '@describe here=Hello, %n.', '@descformat here=<%0>');
  expect(await bob.type('look')).toContain('<Hello, Bob.>');

  await ann.type('desc here=100%n');
  expect(await bob.type('look')).toContain('<100%n>');
});

test('@aconnect, @adisconnect, @daily and @startup', async () => {
  const { game, ann } = await table();
  await play(game, ann, '@aconnect here=@emit In: %n', '@adisconnect here=@emit Out: %n');
  await play(game, ann, '@daily me=think Midnight.', '@startup me=think Started.');

  const cy = game.player('Cy');
  await game.clock.advance(5);
  expect(ann.output).toContain('In: Cy');
  await cy.type('quit');
  await game.clock.advance(5);
  expect(ann.output).toContain('Out: Cy');
  await game.clock.advance({ days: 1 });
  expect(ann.output).toContain('Midnight.');
  await (await game.reload()).clock.advance(5);
  expect(ann.output).toContain('Started.');
});

test('search finds by type, name and code', async () => {
  const { game, ann } = await table();
  await play(game, ann, '@create Apple', '@create Pear', '&ripe Pear=1');
  const names = (query) => ann.type(`think iter(search(${query}),name(##))`);

  expect(await names('me type=thing')).toBe('Apple Pear');
  expect(await names('thing=app')).toBe('Apple');
  expect(await names('ething=\\[hasattr(##,ripe)\\]')).toBe('Pear');
});

test("a game's own function works, and has help", async () => {
  const twice = {
    usage: '<n>',
    help: 'Doubles it.',
    arity: [1, 1],
    run: (call) => call.number(0) * 2,
  };
  const { bob } = await table({ functions: [{ topic: 'ours', functions: { twice } }] });

  expect(await bob.type('think twice(21)')).toBe('42');
  expect(await bob.type('help twice()')).toContain('Doubles it.');
  expect(await bob.type('help @dolist')).toContain('<list>=<commands>');
  await bob.type('help functions');
  expect(await bob.type('end')).toContain('ours: twice');
});

test("a game's own function can find an object, check rights and put off evaluation", async () => {
  const light = {
    usage: '<object>, <code>',
    help: 'Lights something, and then evaluates the code.',
    arity: [2, 2],
    isLazy: true,
    run(call) {
      const lamp = call.object(0);
      if (!call.controls(lamp)) call.fail('PERMISSION DENIED');
      lamp.db.litBy = call.executor;
      return call.evaluate(1);
    },
  };
  const { game, ann, bob } = await table({ functions: [{ topic: 'ours', functions: { light } }] });
  await play(game, ann, '@create Lamp', 'drop Lamp');

  expect(await bob.type('think light(Lamp,setq(0,x))%q0')).toBe('#-1 PERMISSION DENIED');
  expect(await bob.type('think light(Moon,1)')).toBe('#-1 NOT FOUND');
  expect(await ann.type('think light(Lamp,add(1,2))')).toBe('3');
  expect(game.objects.named('Lamp')[0].db.litBy).toBe(ann.character);
});
