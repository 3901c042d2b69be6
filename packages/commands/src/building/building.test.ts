import { DefaultObject, DefaultScript } from 'mudlark';
import { CmdDig } from 'mudlark/commands';
import { cast, play } from '../../../../test/support/play.js';

class Lamp extends DefaultObject {
  atObjectCreation() {
    this.db.fuel = 10;
  }
}

class Flicker extends DefaultScript {
  interval = 30;
}

const workshop = () => cast({ classes: { Lamp, Flicker } });

/** All that a builder's line could have changed, without the dbrefs. */
const snapshot = (game) =>
  game.objects
    .all()
    .map((obj) => [
      obj.key,
      obj.typeclass,
      obj.aliases.all(),
      obj.location?.key,
      obj.destination?.key,
      obj.tags.all(),
    ]);

test.each([
  ['dig/tel Wine Cellar = down;d, up', 'dig "Wine Cellar" --exit down;d --back up --teleport'],
  ['dig/tel Wine Cellar = down', 'dig/teleport Wine Cellar —exit=down'],
  ['tunnel/oneway ne = Yard', 'tunnel ne Yard --oneway'],
  ['open gate, back = Shed', 'open gate --to Shed -b back'],
  ['create/drop lamp;light:Lamp', 'create lamp -d -n1 --alias light --type lamp'],
  ['spawn rat', 'spawn rat -n 1'],
  ['copy crate = box:Shed', 'copy crate box --to Shed'],
  ['destroy/force crate', 'destroy -f crate'],
  ['tag crate = old:age', 'tag crate --add old -c age'],
  ['teleport/quiet crate = Shed', 'teleport crate --to Shed -q'],
  ['find/room/start sh', 'find sh --room --startswith'],
])('"%s" and "%s" do the same', async (...lines) => {
  const outcomes = [];
  for (const line of lines) {
    const { game, bea } = await workshop();
    await play(bea, 'dig Shed', 'create/drop crate', 'spawn/save rat = {}');
    outcomes.push([await bea.type(line), snapshot(game)]);
  }

  expect(outcomes[0]).toEqual(outcomes[1]);
  expect(outcomes[0][0]).not.toMatch('Usage');
});

test.each([
  [["create king's sword"], /^Created king's sword\(#\d+\)\.$/],
  [['create pin -n2 --desc Sharp.', 'look pin-2'], /Sharp/],
  [['create half-elf -ish'], /^Created half-elf -ish/],
  [['create x -n 5000'], /from 1 to 1000 at a time/],
  [['create x:Lmap'], /no class "Lmap".*Did you mean "Lamp"/],
  [['dig --help'], /Make a room[^]*--teleport/],
  [['dig x --exit'], /\nUsage: dig /],
  [['create box, bag', 'tel box = bag', 'tel bag = box'], /^bag cannot be put inside itself\.$/],
  [
    ['create/drop crate, egg', 'tel egg = crate', 'destroy -r --dry-run crate'],
    /^That would destroy crate\(#\d+\) and egg\(#\d+\)\.$/,
  ],
  [
    ['create/drop crate, egg', 'tel egg = crate', 'destroy -r crate', 'yes', 'find egg'],
    /^Nothing matches/,
  ],
  [['destroy #100-#9000, #100-#9000'], /at most 10000 dbrefs in all/],
  [['create egg', 'destroy egg', 'no', 'i'], /an egg/],
  [
    ['dig Dim', 'dig Lit', 'tag Dim = dark', 'find --type DefaultRoom --tag dark -n 20'],
    /^Name.*\n-+\nDim\S+ +mudlark:DefaultRoom *$/,
  ],
  [
    [
      'create box',
      'set box/a = {"b": [1, 2]}',
      'set box/a["b"][0] = x',
      'set box/a[b][+] = None',
      'set box/a[b][1] =',
      'set box/a',
    ],
    /= \{"b": \["x", null\]\}$/,
  ],
  [['create box', 'set box/a = [1]', 'set box/a[constructor][x] = 1'], /no list or table there/],
  [['create box', 'set box/a = [1, oops]'], /not a well-formed list/],
  [
    ['create box', 'set box/zip = 007', 'set box/home = #2', 'ex box'],
    /home = Limbo\(#2\)\n {2}zip = 007$/,
  ],
  [['create box', 'set box/x:mudlark = 1'], /belong to the framework/],
  [['create box', 'desc/edit box', 'Oak.', 'Heavy.', ':wq', 'look box'], /\nOak\.\nHeavy\.$/],
  [['create box', 'typeclass box = lamp', 'set box/fuel'], /= 10$/],
  [
    ['create box:Lamp', 'set box/x = 1', 'typeclass/reset box', 'ex box'],
    /Attributes:\n {2}fuel = 10$/,
  ],
  [
    ['dig A = in, out', 'dig/tel B', 'open hole = A', 'link/twoway hole = out', 'link out'],
    /leads to B/,
  ],
  [['create box', 'alias box = a, b', 'alias/del box = a'], /: b$/],
  [['create box', 'lock box = get:false()', 'lock/del box/get'], /get:all\(\) \(default\)$/],
  [
    ['create box', 'scripts box = flicker', 'scripts/pause box =', 'scripts box'],
    /Flicker +box\(#\d+\) +paused +30s/,
  ],
  [['set *Ann/x = 1'], /You may not edit/],
  [['set *Ann/x'], /You may not examine/],
  [['lock *Bea = boot:false()'], /You may not edit/],
  [['scripts/add Flicker'], /Only an admin/],
  [['desc Mine now.'], /You may not edit Limbo/],
])('a builder typing %j sees %s', async (lines, reply) => {
  expect(await play((await workshop()).bea, ...lines)).toMatch(reply);
});

test("an attribute's own locks hold against every command that reaches it", async () => {
  const { game, bea } = await workshop();
  await bea.type('create box');
  const { attributes } = game.objects.named('box')[0];
  attributes.set('code', 'xyzzy', { locks: 'attrread:false();attredit:false()' });

  for (const line of [
    'set box/code',
    'ex box/code',
    'cpattr box/code = me',
    'copy box',
    'set/edit box/code',
    'set box/code = 1',
    'wipe box',
    'typeclass/reset box',
  ]) {
    expect(await bea.type(line)).toMatch(/you may not/i);
  }
  expect([await bea.type('ex box'), attributes.get('code')]).toEqual([
    expect.not.stringMatching('xyzzy'),
    'xyzzy',
  ]);
});

test('cmdsets shows which set hid which command', async () => {
  const { bea } = await workshop();
  await bea.type('dig Shed = look');

  expect(await bea.type('cmdsets')).toMatch(
    /DefaultCharacter on Bea.*\n.*\n {2}hidden by ExitCmdSet: look\n[^]*hidden by DefaultCharacter: look$/,
  );
});

test('map draws the compass exits', async () => {
  const { bea } = await workshop();

  const map = await play(
    bea,
    'tunnel/tel e = A',
    'tunnel/tel n = B',
    'tunnel u',
    'open sw, ne = Limbo',
    'tunnel se = C',
    's',
    'map',
  );

  expect(map).toBe(['A', '    [^]', '   / | \\', '[ ]-[@] [ ]'].join('\n'));
});

test('tasks and tickers are listed, and tasks can be cancelled', async () => {
  const { game, admin } = await workshop();
  game.tickers.add(90, game.startRoom, 'atInit');
  game.startRoom.delay(5, 'atInit');

  expect(await admin.type('tickers')).toMatch(/1m 30s +atInit +Limbo/);
  expect(await play(admin, 'tasks/cancel 1', 'tasks/pause atInit', 'tasks')).toMatch(
    /\n-+\n2 +delay +atInit +Limbo\(#2\) +5s, paused +yes *$/,
  );
});

test('no building command names what the builder may not see', async () => {
  const { game, admin, bea } = await workshop();
  const reader = game.player('Cat', {
    permissions: ['Builder'],
    capabilities: { screenReader: true },
  });
  await bea.type('create/drop crate');
  await play(admin, 'dig Vault = north', 'create gem', 'tel gem = crate', 'sethome crate = Vault');
  await play(admin, 'tel/quiet Vault', 'tunnel e', 'tel Limbo');
  await play(admin, 'lock Vault = view:false()', 'lock gem = view:false()');

  expect(await reader.type('map')).not.toMatch('Vault');
  expect(await bea.type('map')).toBe('Limbo\n |\n[@]');
  for (const line of ['link north', 'sethome crate'])
    expect(await bea.type(line)).not.toMatch('Vault');
  expect(await bea.type('destroy -rf crate')).toMatch(/Destroyed crate\S+$/);
  expect(game.objects.named('gem')).toHaveLength(1);
});

test('a builder cannot come by a permission by copying what has it', async () => {
  const { game, admin, bea } = await workshop();
  await play(admin, 'create/drop warden', 'perm warden = vault');

  await bea.type('copy warden = stooge');

  expect(game.objects.named('stooge')[0].permissions.all()).toEqual([]);
});

test("open does not turn someone else's exit aside", async () => {
  const { admin, bea } = await workshop();
  await admin.type('dig Hall = gate');

  expect(await play(bea, 'dig Pit', 'open gate = Pit')).toMatch('You may not edit gate');
});

test('the editor obeys the locks on an attribute, even one that is locked while it is open', async () => {
  const { game, bea } = await workshop();
  await play(bea, 'create box', 'desc/edit box', 'Oak.');
  const { attributes } = game.objects.named('box')[0];
  attributes.set('desc', 'Pine.', { locks: 'attredit:false()' });

  expect([await bea.type(':w'), attributes.get('desc')]).toEqual([
    expect.stringMatching('no longer yours'),
    'Pine.',
  ]);

  attributes.set('desc', 'Pine.', { locks: 'attredit:all(); attrread:false()' });
  expect(await play(bea, ':q!', 'desc/edit box')).toMatch('You may not read');
});

test('an admin can lock an account, unless it ranks above them, and a builder cannot', async () => {
  const { game, bea } = await workshop();
  const ada = game.player('Ada', { permissions: ['Admin'] });

  expect(await bea.type('lock *Ann = msg:false()')).toMatch('You may not');
  expect(await ada.type('lock *Ann = msg:false()')).toMatch('Locked *Ann');
  expect(await ada.type('lock *admin = msg:false()')).toMatch('ranks above you');
});

test('clearing tags removes one that code made with a colon in its name', async () => {
  const { bea } = await workshop();
  await bea.type('create box');
  bea.character.contents[0].tags.add('a:b');

  expect(await bea.type('tag/delete box')).toMatch(/: none$/);
});

test('a subclass can add a flag to a building command', async () => {
  class CmdDigDark extends CmdDig {
    initParser(parser) {
      return super.initParser(parser).addArgument('--dark', { action: 'storeTrue' });
    }
    func() {
      super.func();
      if (this.opts.dark) this.msg('It is dark.');
    }
  }
  const { bea } = await cast({ plugins: [{ name: 'dark', commands: [CmdDigDark] }] });

  expect(await bea.type('dig Pit --dark')).toMatch(/^Dug Pit.*\nIt is dark\.$/);
  expect(await bea.type('dig Lawn')).toMatch(/^Dug Lawn.*$/);
});
