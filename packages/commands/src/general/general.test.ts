import { DefaultObject } from 'mudlark';
import { cast, play } from '../../../../test/support/play.js';

test('get, give and drop move a stack, and each party reads their own version', async () => {
  const { admin, ann, bob } = await cast();
  await admin.type('create -d -n 3 coin');

  expect([await ann.type('get 3 coins'), bob.output]).toEqual([
    'You pick up 3 coins.',
    'Ann picks up 3 coins.',
  ]);
  expect([await ann.type('give 2 coins to bob'), bob.output]).toEqual([
    'You give 2 coins to Bob.',
    'Ann gives you 2 coins.',
  ]);
  expect([await ann.type('drop coin'), await bob.type('i')]).toEqual([
    'You drop a coin.',
    'You are carrying:\n  2 coins',
  ]);
});

test('a stack moves whole or not at all, and the hooks are called', async () => {
  class Coin extends DefaultObject {
    atPreGet(getter) {
      if (this.db.hot) getter.msg('Ouch!');
      return !this.db.hot;
    }
    atGet() {
      this.db.handled = 'got';
    }
    atGive(_, receiver) {
      this.db.handled = receiver.key;
    }
  }
  const { game, ann } = await cast();
  const coins = [false, true].map((hot) =>
    game.objects.create(Coin, { key: 'coin', location: game.startRoom, attributes: { hot } }),
  );

  expect([await ann.type('get 2 coins'), ann.character.contents]).toEqual(['Ouch!', []]);
  await play(ann, 'get coin-1', 'give coin = bob');
  expect(coins.map(({ db }) => db.handled)).toEqual(['Bob', undefined]);
});

test.each([
  ['get me', 'You cannot pick yourself up.'],
  ['get bob', 'You cannot get that.'],
  ['give', 'Usage:\n  give [<count>] <thing> to <someone>\n  give [<count>] <thing> = <someone>'],
  [
    'pose has {braces} and $pad(x,5) $You() {caller}',
    'Ann has {braces} and $pad(x,5) $You() {caller}',
  ],
  ['say $conj(run) {speech}', 'You say, "$conj(run) {speech}"'],
  [';!', 'Ann!'],
  [":'s hat", "Ann's hat"],
  ['say/ or not', 'You say, "/ or not"'],
  ['look at bob', 'Bob\nYou see nothing special.'],
])('"%s" gives "%s"', async (line, reply) => {
  expect(await (await cast()).ann.type(line)).toBe(reply);
});

test('a message is written once, and a game can add to its functions', async () => {
  const inlineFuncs = { weapon: ({ who }, name) => who(name).db.weapon };
  const { game, ann, bob, bea } = await cast({ game: { inlineFuncs } });
  Object.assign(ann.character.db, { weapon: 'axe', pronouns: 'she' });
  const template =
    '$You() $conj(try) $pron(your) $weapon() on $your(foe) hat. $Pron(they, foe) $pconj(are, foe) {mood}.';

  await game.run(() => ann.character.act(template, { foe: bob.character, mood: '$weapon()' }));

  expect([ann.output, bob.output, bea.output]).toEqual([
    "You try your axe on Bob's hat. They are $weapon().",
    'Ann tries her axe on your hat. You are $weapon().',
    "Ann tries her axe on Bob's hat. They are $weapon().",
  ]);
});

describe('nicks', () => {
  test('stand for lines, objects and accounts, and one may lead to another', async () => {
    const { ann, bob } = await cast();
    await play(
      ann,
      'nick/object pal = Bob',
      'nick/account b = Bob',
      'nick psst $1 = whisper pal = $1',
      'nick HI* = psst hello',
    );

    await ann.type('hi there');
    expect(bob.output).toBe('Ann whispers to you, "hello"');
    await ann.type('page b = over here');
    expect(bob.output).toBe('Ann pages you: over here');
    expect(await play(ann, 'nick/delete 4', 'hi there')).toMatch('no command');
  });

  test('made out of character belong to the account, and never see a password', async () => {
    const { ann, bob } = await cast();
    await play(ann, 'ooc', 'nick yo = say yo', 'nick password $1 = say $1', 'ic');

    expect(await ann.type('yo')).toBe('You say, "yo"');
    await ann.type('password test-password = another-one');
    expect([ann.output, bob.output]).toEqual(['Your password is changed.', '']);
  });

  test.each([
    [['nick a = a'], 'The nick "a" leads back to itself.'],
    [['nick say $1 = say [$1]'], 'The nick "say $1" leads back to itself.'],
    [['nick a = b', 'nick b = a'], 'The nick "b" leads back to itself.'],
    [['nick a $1 = say $2'], 'The replacement uses $2, which is not in the pattern.'],
    [['nick n* = look'], 'That nick would hide the nick command.'],
    [
      [`nick a $1 = b ${'$1'.repeat(400)}`, `a ${'x'.repeat(400)}`],
      expect.stringMatching('more than 40000 characters'),
    ],
  ])('%j is refused', async (lines, reply) => {
    expect(await play((await cast()).ann, ...lines)).toEqual(reply);
  });

  test('cannot smuggle in a link', async () => {
    const { ann } = await cast();

    expect(await play(ann, 'nick x $1 = say |$1cquit|$1there|$1e', 'x l')).toBe(
      'You say, "|lcquit|lthere|le"',
    );
  });
});
