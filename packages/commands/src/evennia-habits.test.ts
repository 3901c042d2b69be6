// Forms that fingers trained on Evennia type without thinking.
import { cast, play } from '../../../test/support/play.js';

test.each([
  [['create box;bin', 'copy box', 'alias box_copy'], /^Aliases of box_copy\S+ bin_copy$/],
  [['create box;bin', 'copy box', 'look bin'], /^box\(/],
  [['create coin', 'copy coin -n 2', 'i'], /3 coins/],
  [['set me/a = [(1, "(b)"), (2,)]'], /= \[\[1, "\(b\)"\], \[2\]\]$/],
  [['set me/a = (1, 2)', 'set me/a[1]'], /= 2$/],
  [['set me/a = (5)'], /= \(5\)$/],
  [['set me/a = (well, perhaps)'], /= \(well, perhaps\)$/],
  [['set me/a = {1: "x", -2: "y"}', 'set me/a[-2]'], /= y$/],
  [['set me/Fuel = oil', 'set me/fuel'], /Fuel = oil$/],
  [['set me/DESC = Tall.', 'look me'], /Tall/],
  [['spawn {"key": "orc", "attrs": [("hp", 5)]}', 'set orc/hp'], /= 5$/],
  [['spawn {"key": "orc", "desc": "a -t b"}', 'look orc'], /a -t b/],
  [['spawn/save rat = {"hp": 2}', 'spawn/examine rat'], /"hp": 2/],
  [['dig Shed', 'spawn {"key": "orc", "location": "Shed"}', 'find orc'], /orc.*Shed/],
  [['dig A = up', 'dig B = up'], /Opened up.*\n.*more than one exit/],
  [['dig A = up', 'dig B = up', 'up-2'], /^B/],
  [['dig A = gate', 'dig B', 'open gate = B', 'gate'], /^B/],
  [['tag me = old:age', 'tag/search :age'], /^Tagged: admin/],
  [['set me/a = 1', 'set me/b = 2', 'cpattr me/a/b = Ann/x/y', 'set Ann/y'], /= 2$/],
  [['set me/a = 1', 'set me/b = 2', 'mvattr me/a/b = me/b/a', 'ex me/a/b'], /a = 2\n.*b = 1$/],
  [['set *Ann/note = kind', 'examine *Ann'], /note = kind$/],
  [['set *Ann/note = kind', 'examine *Ann/note'], /^\*Ann\S+note = kind$/],
  [['lock *Ann = msg:false()', 'lock *Ann/msg'], /msg:false\(\)$/],
  [["pose's hat falls."], /^admin's hat falls\.$/],
  [['channel/boot/quiet public = Ann'], /^Ann: booted/],
  [['find *Ann'], /Ann\(#/],
  [['find Limbo = 1 20'], /Limbo\(#2\)/],
  [['examine/object Ann'], /DefaultCharacter/],
  [['sethelp tides = Wet.', 'sethelp/category tides = lore', 'help lore'], /^Lore: tides/],
  [['sethelp tides = Wet.', 'sethelp/locks tides = read:all()', 'help tides'], /^tides\nWet\.$/],
  [['ban Ann:litter', 'bans'], /Ann .* litter/],
  [['ban 2001:db8::1', 'bans'], /2001:db8::1/],
  [['pub hello'], /^\[Public\] admin: hello$/],
  [['channel public hello there'], /^\[Public\] admin: hello there$/],
  [['channel/create ooc', 'channel/mute public, ooc'], /^Public is muted\.\nooc is muted\.$/],
  [['page Ann = one', 'page see you soon'], /^You page Ann: see you soon$/],
  [['page Ann = one', 'page thanks'], /^You page Ann: thanks$/],
  [['page Anne hello'], /no account called "Anne"/],
])('%j gives %s', async (lines, reply) => {
  expect(await play((await cast()).admin, ...lines)).toMatch(reply);
});

test('sethelp/locks closes a topic', async () => {
  const { admin, ann } = await cast();

  await play(admin, 'sethelp plot = A dragon.', 'sethelp/locks plot = read:perm(Builder)');

  expect(await ann.type('help plot')).toMatch('There is no help');
});

test('a permission named after a building command grants that command alone', async () => {
  const { admin, ann } = await cast();

  await admin.type('perm Ann = create');

  expect([await ann.type('create pot'), await ann.type('dig Pit')]).toEqual([
    expect.stringMatching(/^Created pot/),
    expect.stringMatching('no command'),
  ]);
});

test('examine shows everything at once, and leaves "n" to mean north', async () => {
  const { game } = await cast();
  const cat = game.player('Cat', { permissions: ['Builder'] });
  for (let n = 10; n < 40; n++) cat.character.db[`a${n}`] = n;

  expect(await cat.type('examine me')).toMatch(/a39 = 39$/);
});
