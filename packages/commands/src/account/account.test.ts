import { TEST_PASSWORD } from 'mudlark/testing';
import { cast, play } from '../../../../test/support/play.js';

const withAccounts = (accounts) => cast({ config: { accounts } });

test.each([
  ['create', /^Usage:/],
  ['create Ann password1', /is taken/],
  ['create ＡＮＮ password1', /is taken/],
  ['create me password1', /is taken/],
  ['create |rRed password1', /starts with a letter/],
  ['create Cat short', /from 8 to 1000 characters/],
  ['create "Mary Ann" pass word', /connect "Mary Ann" <password>/],
  ['connect Nobody password1', /do not go together/],
  ['connect guest', /no guests/],
])('at the login screen, "%s" gives %s', async (line, reply) => {
  const { game } = await cast();

  expect(await (await game.connect()).type(line)).toMatch(reply);
});

test('characters are made, played and deleted, up to the limit', async () => {
  const { ann, bob } = await withAccounts({ characters: 2 });

  expect(await ann.type('charcreate Bob')).toMatch('is taken');
  expect(await play(ann, 'charcreate Zed = Tall.', 'charcreate Yan')).toMatch(
    'allows 2 characters',
  );
  await ann.type('ic zed');
  expect(bob.output).toBe('Ann has left the game.\nZed has entered the game.');
  expect(await play(ann, 'ooc', 'look')).toMatch(/out of character.*\n {2}Ann\n {2}Zed$/);
  expect(await play(ann, 'chardelete Zed', '')).toBe('Nothing was deleted.');
  expect(await play(ann, 'chardelete Zed', 'yes', 'ic')).toMatch('You are now Ann');
});

describe('a second login', () => {
  test('shares the character by default', async () => {
    const { game, ann } = await cast();
    const again = game.player('Ann');

    await again.type('say hi');

    expect([ann.output, await ann.type('sessions')]).toEqual([
      'You say, "hi"',
      expect.stringMatching(/this one[^]*Ann/),
    ]);
  });

  test('can replace the first, with nobody seeing the change', async () => {
    const { game, ann, bob } = await withAccounts({ connections: 'replace' });

    await (await game.connect()).type(`connect Ann ${TEST_PASSWORD}`);

    expect([ann.isConnected, ann.output, bob.output]).toEqual([
      false,
      'You have logged in from somewhere else.',
      '',
    ]);
  });

  test('can play another character', async () => {
    const { game, ann } = await withAccounts({ connections: 'separate', characters: 2 });
    await ann.type('charcreate Zed');

    const second = game.player('Ann');
    expect([ann.character.key, second.character.key]).toEqual(['Ann', 'Zed']);

    await second.type('ic Ann');
    expect([ann.connection.puppet, second.character.key]).toEqual([null, 'Ann']);
  });
});

describe('a dropped link', () => {
  test('keeps the character in place for the grace time, through a reload', async () => {
    const { game: first, ann, bob } = await withAccounts({ graceSeconds: 60 });
    await ann.disconnect();
    expect(bob.output).toBe('Ann has lost the link.');
    await first.clock.advance(30);

    const game = await first.reload();
    await game.clock.advance(29);
    expect(await bob.type('look')).toMatch('Ann');
    await game.clock.advance(1);

    expect(bob.output).toBe('Ann has left the game.');
  });

  test('is forgotten if the player comes back', async () => {
    const { game, ann, bob } = await cast();
    await ann.disconnect();

    await (await game.connect()).type(`connect Ann ${TEST_PASSWORD}`);
    expect(bob.output).toBe('Ann is back.');

    await game.clock.advance({ hours: 1 });
    expect(bob.output).toBe('');
  });
});

test('guests come while there is room, and leave nothing behind', async () => {
  const { game, ann } = await withAccounts({ guests: 1 });
  const [guest, late] = [await game.connect(), await game.connect()];

  expect(await guest.type('connect guest')).toMatch('You are now Guest1');
  expect([await late.type('connect guest'), await guest.type('charcreate X')]).toEqual([
    expect.stringMatching('taken'),
    expect.stringMatching('no command'),
  ]);
  await guest.disconnect();

  expect([game.accounts.named('Guest1'), await ann.type('look guest')]).toEqual([
    null,
    'You cannot find "guest".',
  ]);
});

test('quelling takes the owner down to a player, and back', async () => {
  const { admin } = await cast();

  expect(await play(admin, 'quell', 'dig Pit')).toMatch('no command');
  expect(await play(admin, 'unquell', 'dig Pit')).toMatch('Dug Pit');
});

test('options change what is shown, and are saved', async () => {
  const { game, ann, bob } = await cast();
  await play(
    ann,
    'option width = 30',
    'option screen reader = on',
    'option timezone = Asia/Tokyo',
    'option quotecolor = |c',
  );

  await game.restart();

  expect(await ann.type('who')).toMatch(/^Name: admin, On for: 0s, Idle: 0s$/m);
  expect([await ann.type('time'), ann.connection.capabilities.width]).toEqual([
    expect.stringMatching('21:00:00'),
    30,
  ]);
  await bob.type(':nods. "Quite |rso|n."');
  expect(ann.messages[0].runs).toEqual([
    { text: 'Bob nods. ' },
    { text: '"Quite ', fg: 14 },
    { text: 'so', fg: 9 },
    { text: '."', fg: 14 },
  ]);
  expect(bob.messages[0].runs[0].text).toBe('Bob nods. "Quite ');
});

test.each([
  ['option width = 3', 'width must be a whole number from 20 to 500.'],
  ['option encoding = utf-16', 'encoding must be a name such as utf-8, latin1 or koi8-r.'],
  ['option timezone = Mars', 'timeZone must be a zone such as UTC or Europe/London.'],
  ['option quotecolor = /', 'quoteColor must be a colour code such as |c or |520.'],
  ['option hat = on', 'There is no option "hat". Type "option" for a list.'],
])('"%s" is refused', async (line, reply) => {
  const { ann } = await cast();

  expect([await ann.type(line), ann.account.preferences]).toEqual([reply, {}]);
});

test('the colour charts show each code in its own colour', async () => {
  const { ann } = await cast();

  await ann.type('color xterm');

  expect(ann.messages[0].runs).toContainEqual({ text: '|520', fg: 208 });
});

test('game.ts can give a prompt, which follows each line', async () => {
  const { ann } = await cast({ game: { prompt: ({ puppet }) => puppet && `${puppet.db.desc}>` } });

  await ann.type('setdesc Damp');

  expect(ann.prompt).toBe('Damp>');
});

test('only admins see addresses in who', async () => {
  const { admin, bea } = await cast();

  expect(
    [await admin.type('who'), await bea.type('who')].map((list) => list.includes('127.0.0.1')),
  ).toEqual([true, false]);
});
