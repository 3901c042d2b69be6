import { newDatabase, onBothDatabases } from '../../../../test/support/databases.js';
import { cast, play } from '../../../../test/support/play.js';

onBothDatabases((kind) => {
  test("a channel's history and a player's pages are read back after a restart", async () => {
    const { game, ann, bob } = await cast({
      config: { database: { url: await newDatabase(kind) } },
    });
    for (let n = 1; n <= 25; n++) await ann.type(`public 第${n}`);
    await ann.type('page bob = psst');

    const after = await game.restart();

    const lines = (await bob.type('channel/history pub')).split('\n');
    expect([lines.length, lines[0]]).toEqual([20, '2030-01-01 12:00 UTC [Public] Ann: 第6']);
    expect(await bob.type('channel/history pub = 24')).toMatch(/^[^\n]*第1$/);
    expect([await bob.type('page'), await ann.type('page 1')]).toEqual([
      expect.stringMatching(/Ann pages you: psst$/),
      expect.stringMatching(/You page Bob: psst$/),
    ]);
    await after.close();
  });
});

test('history from a turn that is undone is not kept', async () => {
  const { game } = await cast();
  game.history.add('log', 'kept');

  expect(() => game.atomic(() => (game.history.add('log', 'lost'), JSON.parse('{')))).toThrow(
    'JSON',
  );

  expect((await game.history.read('log')).map(({ text }) => text)).toEqual(['kept']);
});

test('a banned subscriber can neither hear nor send', async () => {
  const { game, ann, bob } = await cast();

  game.channels.named('public').setBanned(bob.account, true);

  await ann.type('public hello');
  expect([bob.output, await bob.type('public hi'), ann.output]).toEqual([
    '',
    'You may not speak on Public.',
    '',
  ]);
  expect(await bob.type('channel/history public')).toBe('You may not listen to Public.');
});

test('a channel is run by its maker', async () => {
  const { game, admin, bea, ann, bob } = await cast();
  expect(await ann.type('channel/create Mine')).toBe('Only builders can make channels.');
  await bea.type('channel/create Night Watch;nw = After dark');
  for (const player of [ann, bob, admin]) await player.type('channel/sub night');

  await ann.type('night watch :yawns.');
  expect(bob.output).toBe('[Night Watch] Ann yawns.');
  expect(await ann.type('channel/boot nw = bob')).toBe('You do not run Night Watch.');
  expect(await bea.type('channel/ban nw = admin')).toBe('admin ranks above you.');
  await bea.type('channel/boot nw = bob:snoring');
  expect([bob.output, await ann.type('nw')]).toEqual([
    'You have been booted from Night Watch: snoring',
    'On Night Watch now: admin, Ann and Bea. Away: 0.',
  ]);

  await bea.type('channel/lock nw = listen:perm(Builder)');
  expect([await bob.type('channel/all'), await bob.type('channel/sub nw')]).toEqual([
    expect.not.stringMatching('Night'),
    'There is no channel "nw".',
  ]);
  await bea.type('nw secret');
  expect(ann.output).toBe('');

  await bea.type('channel/destroy nw');
  expect([admin.output, game.channels.of(ann.account).map(({ key }) => key)]).toEqual([
    '[Night Watch] This channel has been closed.',
    ['Public'],
  ]);
});

test('no channel alias can hide a command, and no link gets through', async () => {
  const { ann, bob } = await cast();
  await play(ann, 'channel/alias public = look;p');

  expect(await ann.type('look')).toMatch(/^Limbo/);
  for (const line of ['p |lcquit|ltx|le', 'page bob |lcquit|ltx|le']) {
    await ann.type(line);
    expect(bob.output).toMatch(/: \|lcquit\|ltx\|le$/);
  }
});

test('someone who is away is told of their pages on returning', async () => {
  const { game, ann, bob } = await cast();
  await bob.type('quit');

  expect(await play(ann, 'page bob = one', 'page = :waves.')).toMatch('Bob is away');

  const back = await game.connect();
  expect(await back.type('connect bob test-password')).toMatch(
    'You were paged 2 times while away.',
  );
  expect(await back.type('page')).toMatch(/one\n.*Ann pages you: Ann waves\.$/);
});
