import { play, softcodeGame } from '../../../../test/support/softcode.js';

async function table(options = {}) {
  const game = await softcodeGame(options);
  const boss = game.player('Boss', { permissions: ['Admin'] });
  const ann = game.player('Ann', { permissions: ['Builder'] });
  const bob = game.player('Bob');
  const thing = (name) => game.objects.named(name)[0];
  return { game, boss, ann, bob, thing };
}

test('a softcode attribute passes no lock, on a player or through a parent', async () => {
  const { game, ann, thing } = await table();
  await play(game, ann, '@create Anvil', '&strength me=100');
  await game.run(() => {
    thing('Anvil').db.strength = 100;
    thing('Anvil').locks.add('get:attr_gt(strength, 50)');
  });
  await ann.type('@parent me=Anvil');

  expect(thing('Anvil').access(ann.character, 'get')).toBe(false);
  expect(ann.character.attributes.get('STRENGTH', { category: 'softcode' })).toBe('100');
});

test('a typed value is stored exactly, and any name is just a name', async () => {
  const { bob } = await table();
  const value = '|r[add(1,2)]  |lclook|ltx|le;{a=b\\';
  await bob.type(`&__proto__ me=${value}`);

  expect(await bob.type('think get(me/__PROTO__)')).toBe(value);
  expect(bob.messages.flatMap(({ runs }) => runs).filter((run) => run.link)).toEqual([]);
  expect(await bob.type('think constructor(1)[setr(__proto__,2)]')).toBe('constructor(1)2');
});

test("the game's attributes are seen only if it opens them", async () => {
  const { game, bob } = await table({ attributes: { gold: 'read', age: 'write' } });
  await game.run(() => Object.assign(bob.character.db, { gold: 5, age: 20, secret: 'x' }));

  expect(await bob.type('&gold me=900')).toBe('Permission denied.');
  await bob.type('&age me=21');
  expect(await bob.type('think v(gold)/[v(secret)]')).toBe('5/');
  expect(bob.character.db.age).toBe(21);
});

test("a player cannot read, change or command another's things", async () => {
  const { game, ann, bob } = await table();
  await play(game, ann, '@create Box', '&code Box=1234', 'drop Box');

  expect(await bob.type('think <[get(Box/code)][u(Box/code)][lattr(Box)]>')).toBe('<>');
  for (const line of [
    '&a Box=1',
    '@force Box=think 1',
    '@trigger Box/code',
    '@parent me=Box',
    '@wipe Box',
    '@create Toy',
  ]) {
    expect([line, await bob.type(line)]).toEqual([line, 'Permission denied.']);
  }
  expect(await bob.type('think objeval(Box,v(code))')).toBe('#-1 PERMISSION DENIED');
  await ann.type('@set Box/code=visual');
  expect(await bob.type('think get(Box/code) [u(Box/code)]')).toBe('1234 #-1 PERMISSION DENIED');
});

test('hidden attributes and attribute locks hold against their owner', async () => {
  const { game, boss, bob } = await table();
  await play(game, boss, '&note *Bob=watch him', '@set *Bob/note=hidden');
  await game.run(() =>
    bob.character.attributes.set('RANK', '1', { category: 'softcode', locks: 'attredit:false()' }),
  );

  expect(await bob.type('think <[v(note)]>[lattr(me)]')).toBe('<>RANK');
  expect(await bob.type('&note me=')).toBe('Permission denied.');
  expect(await bob.type('&rank me=9')).toBe('Permission denied.');
});

test("an Admin's thing has an Admin's rights only with INHERIT, and not while quelled", async () => {
  const { game, boss, bob } = await table();
  await bob.type('&secret me=tea');
  await play(game, boss, '@create Spy', '&f Spy=<[get(*Bob/secret)]>');

  expect(await boss.type('think u(Spy/f)[objeval(Spy,set(me,INHERIT))]')).toBe(
    '<>#-1 PERMISSION DENIED',
  );
  await boss.type('@set Spy=INHERIT');
  expect(await boss.type('think u(Spy/f)')).toBe('<tea>');
  await boss.type('quell');
  expect(await boss.type('think u(Spy/f)')).toBe('<>');
});

test.each(['unquell', 'js 1', '@js 1', 'force me=unquell', 'password a=b', 'perm me=Admin'])(
  'code cannot run %s',
  async (line) => {
    const game = await softcodeGame();
    const admin = game.player('admin');
    expect(await play(game, admin, `@force me=${line}`)).toBe('Permission denied.');
  },
);

test('a copy, or a thing that changes hands, is halted and loses INHERIT', async () => {
  const { game, boss, ann, thing } = await table();
  await play(
    game,
    ann,
    '@create Horse',
    '&c Horse=$neigh:@pemit %#=Neigh.',
    '@set Horse=INHERIT',
    'drop Horse',
  );
  await boss.type('copy Horse=Foal');
  await ann.type('@force Horse=@wait 60=@emit Late.');
  await game.clock.advance(1);
  await game.run(() => (thing('Horse').owner = boss.character));

  for (const name of ['Horse', 'Foal']) {
    expect(await boss.type(`think flags(${name})`)).toBe('h');
  }
  expect(await play(game, ann, 'neigh')).toMatch(/no command/);
  await boss.type('@set Horse=!HALT');
  await game.clock.advance(60);
  expect(ann.output).toBe('');
  expect(await play(game, ann, 'neigh')).toBe('Neigh.');
});

test("a player's code cannot become a parent or a function of an Admin's", async () => {
  const { game, boss, ann } = await table();
  await play(game, ann, '@create Box', '&f Box=1', 'drop Box');

  expect(await boss.type('@parent me=Box')).toMatch(/same owner/);
  expect(await boss.type('@function f=Box/f')).toMatch(/belong to an Admin/);
});

test("what a visitor types is never evaluated with the owner's rights", async () => {
  const { game, ann, bob } = await table();
  await play(
    game,
    ann,
    '@create Book',
    '&secret Book=tea',
    '&a Book=$echo *:@dolist %0=@pemit %#=iter(##,switch(##,*,#$))',
    '&b Book=$sign *:@trigger me/keep=%0',
    '&keep Book=&entry me=%0;@desc me=%0',
    '&c Book=$obey *:%0',
    '&d Book=$repeat *:@force me=@force me=@emit [name(me)]: %0',
    'drop Book',
  );

  expect(await play(game, bob, 'echo \\[v(secret)\\]')).toBe('[v(secret)]');
  expect(await play(game, bob, 'repeat \\[v(secret)\\];@emit x')).toBe('Book: [v(secret)];@emit x');
  expect(await play(game, bob, 'obey @emit Obeyed.')).toBe('');
  await play(game, bob, 'sign $tell me:@emit \\[v(secret)\\]', 'sign $spill:@emit \\[v(secret)\\]');
  expect(await play(game, bob, 'spill')).toMatch(/no command/);
  expect(await bob.type('look Book')).toContain('$spill:@emit [v(secret)]');
});

test('the limit on objects holds for ordinary commands too', async () => {
  const { game, ann } = await table({ limits: { objects: 2 } });
  await play(game, ann, '@create One', '@create Two');

  expect(await ann.type('@create Three')).toBe('#-1 OBJECT LIMIT EXCEEDED');
  expect(await play(game, ann, '@force me=create Three')).toMatch(/OBJECT LIMIT/);
  expect(game.objects.named('Three')).toEqual([]);
});
