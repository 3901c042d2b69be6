import * as commands from 'mudlark/commands';
import { TEST_PASSWORD } from 'mudlark/testing';
import { cast, play } from '../../../../test/support/play.js';

const all = Object.entries(commands).flatMap(([name, Class]) =>
  name.startsWith('Cmd') ? new Class() : [],
);

// Listed by hand, so that a new command is for staff only until someone says otherwise here.
const FOR_PLAYERS =
  `look get drop give inventory say pose whisper setdesc nick access ic ooc charcreate
  chardelete password quell who sessions quit color option channel page help time about connect`.split(
    /\s+/,
  );

describe('a plain player cannot use', () => {
  const forStaff = all.filter(
    ({ key, secret }) => !FOR_PLAYERS.includes(key) && !(key === 'create' && secret),
  );

  test.each(forStaff.map(({ key, aliases }) => [key, aliases]))('%s', async (key, aliases) => {
    const { game, admin, ann } = await cast();
    expect(game.commandsFor(admin.character).matching(key)).toHaveLength(1);

    for (const name of [key, `@${key}`, ...aliases])
      expect(await ann.type(`${name} me = 1`)).toMatch(/^There is no command/);
  });
});

async function withAdmin() {
  const all = await cast();
  return {
    ...all,
    ada: all.game.player('Ada', { permissions: ['Admin'] }),
    dev: all.game.player('Dev', { permissions: ['Developer'] }),
  };
}

test.each([
  'perm *Ann = Developer',
  'perm me = developers',
  'perm/del *Dev = Developer',
  'force Dev = say I yield',
  'force admin = js 1',
  'boot Dev',
  'ban admin',
  'userpassword Dev = new-password',
  'accounts/delete Dev',
  'name *Dev = Fool',
  'teleport Dev = me',
  'destroy/force/override Dev',
  'lock Dev = puppet:all()',
  'set Dev/x = 1',
  'set *Dev/x = 1',
  'copy Dev',
])('an admin cannot reach above their rank with "%s"', async (line) => {
  const { ada } = await withAdmin();

  expect(await ada.type(line)).toMatch(/ranks above you|above your own rank/);
});

test('that holds while the superior is quelled or away, and for a thing with a high rank', async () => {
  const { game, ada, dev, bea, admin } = await withAdmin();
  await play(bea, 'create golem');
  await play(admin, 'perm golem = Admin', 'quell');
  await dev.type('quit');

  for (const name of ['admin', 'Dev'])
    expect(await ada.type(`force ${name} = i`)).toMatch('ranks above you');
  expect(await bea.type('force golem = i')).toMatch('ranks above you');
  expect([
    await ada.type('perm *Ann = Admin'),
    game.accounts.named('Ann').permissions.all(),
  ]).toEqual([expect.stringMatching('Player, Admin'), ['Player', 'Admin']]);
});

test('staff actions are logged, without passwords, and refused ones are not', async () => {
  const { game, ada } = await withAdmin();

  await play(ada, 'perm *Ann = Helper', 'boot Dev', 'userpassword Ann = hunter2222');

  const actions = game.logs
    .filter(({ message }) => message === 'Staff action.')
    .map(({ fields }) => [fields.account, fields.command, fields.args]);
  expect(actions).toEqual([
    ['Ada', 'perm', '*Ann = Helper'],
    ['Ada', 'userpassword', undefined],
  ]);
  expect(JSON.stringify(game.logs)).not.toMatch('hunter');
  expect(await (await game.connect()).type('connect Ann hunter2222')).toMatch('You are now Ann');
});

test('a ban by name holds until it is lifted', async () => {
  const { game, ada, ann, bob } = await withAdmin();
  const door = await game.connect();

  await ada.type('ban Ann : litter');
  expect([ann.isConnected, await door.type(`connect Ann ${TEST_PASSWORD}`), bob.output]).toEqual([
    false,
    'You are banned from this game: litter',
    '',
  ]);

  await ada.type('unban ann');
  expect(await door.type(`connect Ann ${TEST_PASSWORD}`)).toMatch('You are now Ann');
});

test.each(['203.0.113.7', '203.0.*', '203.0.113.0/24'])(
  'a ban on %s stops logins and sign-ups, but not a superior',
  async (range) => {
    const { game, ada } = await withAdmin();
    const door = await game.connect({ address: '203.0.113.7' });

    await ada.type(`ban ${range}`);

    for (const line of ['create Cat password1', `connect Bob ${TEST_PASSWORD}`])
      expect(await door.type(line)).toMatch('You are banned');
    expect(await door.type(`connect Dev ${TEST_PASSWORD}`)).toMatch('You are now Dev');
    expect(await ada.type('ban 127.*')).toBe('That would ban you too.');
  },
);

test('emit reaches the room', async () => {
  const { bea, ann } = await cast();

  await bea.type('emit Thunder rolls.');

  expect(ann.output).toBe('Thunder rolls.');
});

test('js is for the owner alone, is undone if it throws, and can be turned off', async () => {
  const { game, admin, dev } = await withAdmin();

  expect(await admin.type('js game.db.n = 6; [me, game.db.n * 7]')).toBe('[admin(#3), 42]');
  expect([await admin.type('js game.db.n = 0; nope'), game.db.n]).toEqual([
    'ReferenceError: nope is not defined',
    6,
  ]);
  expect(await dev.type('js 1')).toMatch('no command');

  await game.reload({ config: { allowJs: false } });
  expect(await admin.type('js 1')).toMatch('no command');
});

test.each([
  ['accounts 2', /There are 4 accounts[^]*Bob.*Player +now *\nBea/],
  ['objects', /DefaultCharacter +4/],
  ['server', /Database +SQLite/],
  ['about', /runs on Mudlark \d/],
  ['shutdown Back at six', /shutting down: Back at six/],
  ['accounts/delete admin', /may not delete/],
])('"%s" gives %s', async (line, reply) => {
  expect(await (await cast()).admin.type(line)).toMatch(reply);
});
