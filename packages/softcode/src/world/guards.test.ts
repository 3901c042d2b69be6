import { play, softcodeGame } from '../../../../test/support/softcode.js';

async function table(options = {}, gameOptions = {}) {
  const game = await softcodeGame(options, gameOptions);
  const boss = game.player('Boss', { permissions: ['Admin'] });
  const ann = game.player('Ann', { permissions: ['Builder'] });
  const thing = (name) => game.objects.named(name)[0];
  return { game, boss, ann, thing };
}

test('the right to edit a thing is not the right to run code as its owner', async () => {
  const { game, boss, ann } = await table();
  await play(game, boss, '@create Sign', '&c Sign=$read:@pemit %#=Old.', '@set Sign=INHERIT');
  await play(game, boss, 'lock Sign=edit:perm(Builder)', 'drop Sign');

  await ann.type('set Sign/C:softcode=$read:@pemit %#=New.');
  expect(await boss.type('think get(Sign/c)')).toMatch(/New/);
  expect(await play(game, ann, 'read')).toMatch(/no command/);

  await boss.type('@set Sign/c=!DATA');
  expect(await play(game, ann, 'read')).toBe('New.');
});

test("code that the default commands wrote does not run in an Admin's copy", async () => {
  const { game, boss, ann } = await table();
  await play(game, ann, 'create Horse', 'set Horse/C:softcode=$neigh:@emit Neigh.', 'drop Horse');
  await play(game, boss, 'copy Horse=Foal');

  expect(await boss.type('think get(Foal/c)')).toMatch(/Neigh/);
  expect(await play(game, ann, 'neigh')).toMatch(/no command/);
});

test("forcing another's character does not give the use of its owner's softcode", async () => {
  const { game, boss, ann, thing } = await table();
  await game.run(() =>
    game.objects.create(game.typeclasses.character, {
      key: 'Butler',
      permissions: ['Player'],
      owner: boss.character,
      location: ann.character.location,
      locks: 'edit:perm(Builder);control:perm(Builder) or owner()',
    }),
  );
  await play(game, ann, 'force Butler=&c me=1');

  expect(thing('Butler').attributes.has('C', { category: 'softcode' })).toBe(false);
});

test('HIDDEN and WIZARD hold against the default commands', async () => {
  const { game, boss, ann } = await table();
  await play(game, ann, '@create Box', 'drop Box');
  await play(game, boss, '&note Box=watch her', '@set Box/note=hidden');
  await play(game, boss, '&rank Box=1', '@set Box/rank=wizard');

  for (const line of ['set Box/NOTE:softcode', 'examine Box']) {
    expect(await ann.type(line)).not.toMatch(/watch her/);
  }
  await ann.type('set Box/RANK:softcode=9');
  expect(await ann.type('think get(Box/rank)')).toBe('1');

  await boss.type('@set Box/note=!hidden');
  expect(await ann.type('think get(Box/note)')).toBe('watch her');
});

test("an Admin's function or parent does not run with a Developer's rights", async () => {
  const { game, boss, ann } = await table();
  const dev = game.player('Dev', { permissions: ['Developer'] });
  await play(game, boss, '@create Lib', '&f Lib=name(me)', '@function who=Lib/f', 'drop Lib');

  expect(await ann.type('think who()')).toBe('Ann');
  expect(await dev.type('think who()')).toBe('#-1 PERMISSION DENIED');
  expect(await dev.type('@parent me=Lib')).toMatch(/same owner/);
  await boss.type('@function/privileged who=Lib/f');
  expect(await dev.type('think who()')).toBe('Lib');
});

test('a description that makes its reader look again does not recurse', async () => {
  const { game, ann, thing } = await table();
  await play(game, ann, 'dig Maze', 'teleport Maze', '@desc here=Walls.[tel(%#,me)]');

  expect(await ann.type('look')).toMatch(/Walls\./);
  expect(ann.character.location).toBe(thing('Maze'));
});

test.each([
  ['$', 'x'.repeat(3000)],
  ['^', `say ${'x'.repeat(3000)}`],
])("one owner's %s-patterns share one limit for a line", async (mark, line) => {
  const { game, ann, boss } = await table({ limits: { work: 100_000 } });
  for (let n = 0; n < 5; n++) {
    await play(game, ann, `@create Ear${n}`, `@set Ear${n}=MONITOR`, `drop Ear${n}`);
    for (let rule = 0; rule < 10; rule++) await ann.type(`&r${rule} Ear${n}=${mark}*z*:think 1`);
  }
  await boss.type('&mine me=$x*:think Mine.');
  await boss.type(line);

  expect(ann.output.match(/WORK LIMIT/g)).toHaveLength(1);
  await game.clock.advance(5);
  expect(boss.output).toBe(mark === '$' ? 'Mine.' : '');
});

test('@startup runs where it is set or inherited', async () => {
  const { game, ann } = await table();
  await play(game, ann, '@create Hen', '@create Chick', '@parent Chick=Hen');
  await ann.type('@startup Hen=@pemit owner(me)=name(me)');
  await (await game.reload()).clock.advance(5);

  expect(ann.output.split('\n').sort()).toEqual(['Chick', 'Hen']);
});

test("waiting entries are not kept in the game's own row", async () => {
  const { game, ann } = await table();
  await ann.type('@wait 60=think 1');
  const before = game.attributes.all().length;
  await play(game, ann, '@dolist lnum(50)=@wait 60=think 1');

  expect(game.attributes.all()).toHaveLength(before);
});

test("a deleted owner's code stops, and the queue goes on", async () => {
  const { game, boss, ann } = await table();
  await play(game, ann, '@create Bell', '&c Bell=$ring:@emit Ding.', 'drop Bell');
  await play(game, ann, '@force Bell=@wait 60=@emit Late.');
  await game.run(() => ann.character.owner.delete());

  expect(await play(game, boss, 'ring')).toMatch(/no command/);
  await boss.type('@wait 90=think Mine.');
  await game.clock.advance(100);
  expect(boss.output).toBe('Mine.');
  expect(await boss.type('@ps/all')).toBe('0 in the queue.');
});

test.each([
  ['account', (character) => character.owner],
  ['character', (character) => character],
])('text that was never code does not run once its %s is deleted', async (_, doomed) => {
  const { game, boss, ann } = await table();
  await play(game, ann, 'create Horse', 'set Horse/C:softcode=$neigh:@emit Neigh.', 'drop Horse');
  await game.run(() => doomed(ann.character).delete());

  expect(await play(game, boss, 'neigh')).toMatch(/no command/);
  expect(await play(game, boss, '@set Horse=!HALT', 'neigh')).toBe('Neigh.');
});

test('nor does it when what owned it was never played', async () => {
  const { game, boss, ann } = await table();
  await play(game, ann, 'create Groom', 'create/drop Horse');
  await play(game, ann, 'set Horse/C:softcode=$neigh:@emit Neigh.');
  const [[groom], [horse]] = ['Groom', 'Horse'].map((name) => game.objects.named(name));
  horse.owner = groom;
  await game.run(() => groom.delete());

  expect(horse.hasLostOwner).toBe(true);
  expect(await play(game, boss, '&note Horse=Fed.', 'neigh')).toMatch(/no command/);
});

test("a guest can use a $-command, but none of the guest's words are evaluated", async () => {
  const { game, ann } = await table({}, { config: { accounts: { guests: 1 } } });
  await play(game, ann, '@create Cave', '&c Cave=$shout *:@pemit %#=%0!', 'drop Cave');
  const guest = await game.connect();
  await guest.type('connect guest');

  expect(await play(game, guest, 'shout [add(1,2)]')).toBe('[add(1,2)]!');
  for (const line of ['think 1', '&a me=1', '@wait 1=think 1', '@force me=think 1']) {
    expect(await play(game, guest, line)).toMatch(/no command/);
  }
});

test("a room's @aconnect and @adisconnect miss someone who is hidden from its owner", async () => {
  const { game, boss, ann, thing } = await table();
  await play(game, ann, 'dig Den', 'teleport Den');
  await play(game, ann, '@aconnect here=@emit In: %n', '@adisconnect here=@emit Out: %n');
  await play(game, boss, `teleport ${thing('Den').dbref}`, 'ooc', 'ic Boss');
  expect(ann.output).toContain('In: Boss');

  await play(game, boss, 'lock me=view:perm(Admin)');
  await ann.type('look');
  await play(game, boss, 'ooc', 'ic Boss');
  expect(ann.output).toBe('');
});

test('a dbref tells nothing of what is hidden, but to its owner', async () => {
  const { game, ann, thing } = await table();
  const bob = game.player('Bob');
  await play(game, ann, '@create Bug', '@set Bug=MONITOR', 'lock Bug=view:false()');
  const { dbref } = thing('Bug');

  for (const name of ['name', 'type', 'owner', 'flags', 'subj']) {
    expect(await bob.type(`think ${name}(${dbref})`)).toBe('#-1 NOT FOUND');
  }
  expect(await ann.type(`think flags(${dbref})`)).toBe('M');
});

test.each(['desc', '@describe'])('what %s wrote is read only from nearby', async (command) => {
  const { game, ann, thing } = await table();
  const bob = game.player('Bob');
  await play(game, ann, '@create Map', `${command} Map=Dig here.`);
  const read = `think <[get(${thing('Map').dbref}/desc)]>`;

  expect(await bob.type(read)).toBe('<>');
  await ann.type('drop Map');
  expect(await bob.type(read)).toBe('<Dig here.>');
});

test("an open attribute's lock holds when the value is inherited", async () => {
  const { game, ann, thing } = await table({ attributes: { gold: 'read' } });
  await play(game, ann, '@create Chest', '@create Casket');
  await game.run(() => {
    thing('Chest').attributes.set('gold', 9, { locks: 'attrread:false()' });
    thing('Casket').parent = thing('Chest');
  });

  expect(await ann.type('think <[get(Chest/gold)][get(Casket/gold)]>')).toBe('<>');
});

test('the description of someone who may no longer code is not evaluated', async () => {
  const { game, boss, ann } = await table({ codeRank: 'Builder' });
  await ann.type('@describe me=[add(1,2)] eyes.');
  expect(await boss.type('look Ann')).toContain('3 eyes.');

  await game.run(() => ann.character.owner.permissions.remove('Builder'));
  expect(await boss.type('look Ann')).toContain('[add(1,2)] eyes.');
});
