import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { CmdSet, DefaultObject } from 'mudlark';
import { cast, gameFolder, play } from '../../../../test/support/play.js';

const MILL = `rooms:
  yard:
    name: Mill Yard
    start: true
    desc: Muddy.
    exits:
      north: mill
  mill:
    name: The Mill
    tags: [dusty, 'old:age']
    exits:
      out: { to: yard, locks: 'traverse:all()' }
things:
  sack:
    location: mill
    attributes:
      weight: 3
      from: !ref yard
`;

async function mill(options = {}) {
  const { folder, write } = gameFolder({ 'world/mill.yaml': MILL });
  const all = await cast({ folder, ...options });
  const edit = (from, to) => write('world/mill.yaml', MILL.replace(from, to));
  return { ...all, folder, write, edit, sack: all.game.objects.named('sack')[0] };
}

test('the first start builds the files, and applying them again changes nothing', async () => {
  const { game, admin, ann, sack } = await mill();
  const count = game.objects.all().length;

  expect([game.startRoom.id, await ann.type('look'), await ann.type('n')]).toEqual([
    2,
    expect.stringMatching(/^Mill Yard\nMuddy\.\nExits: north/),
    expect.stringMatching(/^The Mill[^]*a sack/),
  ]);
  expect([sack.db.from, sack.home, sack.location.tags.has('old', 'age')]).toEqual([
    game.startRoom,
    sack.location,
    true,
  ]);
  expect([await admin.type('world apply'), game.objects.all().length]).toEqual([
    'There is nothing to change.',
    count,
  ]);
});

test('plan shows the difference and changes nothing; apply then makes it so', async () => {
  const { game, admin, edit, sack } = await mill();
  edit('      weight: 3\n      from: !ref yard\n', '      weight: 4\n  cat:\n');
  const report = [
    '~ sack weight: 3 -> 4',
    '~ sack from: "!ref yard" -> nothing',
    '+ cat: new thing',
  ].join('\n');

  expect([await admin.type('world plan'), sack.db.weight]).toEqual([
    `${report}\nNothing has been changed yet.`,
    3,
  ]);
  expect([
    await admin.type('world apply'),
    { ...sack.db },
    game.objects.named('cat').length,
  ]).toEqual([`${report}\nApplied.`, { weight: 4 }, 1]);
});

test('an edit in the game is kept, and a clash with the file is settled only by saying how', async () => {
  const { game, admin, edit, sack } = await mill();
  await play(admin, 'desc Dry.', 'set sack/weight = 9');
  edit('weight: 3', 'weight: 4');

  expect(await admin.type('world apply')).toMatch(
    /^= yard desc: edited in the game.*\n! sack weight: 9 in the game, 4 in the file[^]*Nothing was changed\.$/,
  );
  expect([await admin.type('world apply --keep'), sack.db.weight]).toEqual([
    expect.stringMatching('is kept'),
    9,
  ]);
  edit('weight: 3', 'weight: 5');
  expect(await admin.type('world apply --force')).toMatch('the edit in the game is overwritten');
  expect([sack.db.weight, game.startRoom.db.desc]).toEqual([5, 'Dry.']);
});

test('players, and what they carry, are never touched, even by --prune', async () => {
  const { game, admin, ann, bob, write, edit, sack } = await mill();
  await play(ann, 'n', 'get sack', 'out');
  await play(bob, 'n', 'quit');
  edit('weight: 3', 'weight: 4');
  expect([await admin.type('world apply --force'), sack.db.weight]).toEqual([
    expect.stringMatching('a player has it'),
    3,
  ]);

  write('world/mill.yaml', 'rooms:\n  yard: { name: Mill Yard, start: true, desc: Muddy. }');
  expect(await admin.type('world apply')).toMatch('? yard/north');
  await admin.type('world apply --prune');

  expect([sack.location, game.objects.named('The Mill').length, game.startRoom.exits]).toEqual([
    ann.character,
    1,
    [],
  ]);
});

test('a copy of a thing is not taken for it', async () => {
  const { game, admin, edit } = await mill();
  await admin.type('copy sack = sack');
  edit('weight: 3', 'weight: 4');

  await admin.type('world apply --prune');

  expect(game.objects.named('sack').map(({ db }) => db.weight)).toEqual([4, 3]);
});

test.each([
  ['north: mill', 'north: mil', ':7: nothing has the id "mil". Did you mean "mill"?'],
  ['desc: Muddy.', 'dsec: Muddy.', ':5: "dsec" means nothing here. Did you mean "desc"?'],
  ['desc: Muddy.', 'desc: [a]', ':5: rooms.yard.desc: it must be text'],
  ['    desc: Muddy.', '\tdesc: Muddy.', ':5: Tabs are not allowed'],
  [
    'desc: Muddy.',
    'desc:\u00a0Muddy.',
    ':5: Implicit keys need to be on a single line. The line has a no-break',
  ],
  ['traverse:all()', 'traverse:al()', ':12: Unknown lock function "al"'],
  ['location: mill', 'location: sack', ':15: sack would be inside itself.'],
  ['location: mill', 'typeclass: Sack', ':15: There is no class "Sack"'],
  ['location: mill', 'prototype: bag', ':15: There is no prototype "bag".'],
  [
    'location: mill',
    'prototype: a\nprototypes:\n  a: { prototype: b }\n  b:\n    prototype: a',
    ':15: The prototypes go round in a circle: a -> b -> a.',
  ],
  ['  sack:', '  Mill:', ':14: the id "mill" is already used at world/mill.yaml:8.'],
  ['  sack:', '  cat:\n  sack:\n    typeclass: Cursed', ':15: cursed'],
])(
  'changing %j to %j is reported with its line, and changes nothing',
  async (from, to, message) => {
    class Cursed extends DefaultObject {
      atObjectCreation() {
        throw new Error('cursed');
      }
    }
    const { game, admin, edit } = await mill({ classes: { Cursed } });
    const before = game.objects.all();
    edit(from, to);

    expect(await admin.type('world apply')).toContain(`world/mill.yaml${message}`);

    expect(game.objects.all()).toEqual(before);
  },
);

test('an export applies cleanly to its own world, and builds a like one elsewhere', async () => {
  const { admin, ann, folder, write } = await mill();
  await play(
    admin,
    'tunnel e = Orchard;trees',
    'dig Orchard = gate',
    'create/drop pear, pear',
    'set pear-1/taste = {"sweet": true}',
    'lock gate = view:false()',
    'create secret',
  );
  admin.character.location.db.seen = new Map();
  await admin.type('world export');
  const yaml = readFileSync(
    path.join(folder, 'data/exports', readdirSync(path.join(folder, 'data/exports'))[0]),
    'utf8',
  );

  write('world/mill.yaml', yaml);

  expect(await admin.type('world apply --prune')).toBe('There is nothing to change.');
  expect(yaml).toMatch(/^# Not written here.*yard: the attribute seen\n(?![^]*(secret|Ann))/);
  const other = await cast({ folder: gameFolder({ 'world/all.yaml': yaml }).folder });
  for (const line of ['look', 'e', 'w', 'gate'])
    expect(await other.ann.type(line)).toBe(await ann.type(line));
});

test('an export says which objects have cmdsets that it leaves out', async () => {
  const { folder, admin, sack } = await mill();
  sack.cmdset.add(class Rustle extends CmdSet {}, { persistent: true });

  const [file] = /data\S+yaml/.exec(await admin.type('world export'));

  expect(readFileSync(path.join(folder, file), 'utf8').match(/^#.*/gm)).toEqual([
    expect.stringMatching(/sack: its added cmdsets$/),
  ]);
});

test("a plugin's world file can attach itself to the start room", async () => {
  const { folder } = gameFolder({
    'inn.yaml': 'rooms:\n  inn:\nexits:\n  inn-door: { name: door, location: start, to: inn }',
  });

  const { ann } = await mill({
    plugins: [{ name: 'inn', world: [new URL(`file://${folder}/inn.yaml`)] }],
  });

  expect(await ann.type('door')).toMatch(/^inn/);
});

test('what the game tidies as it stores it is not taken for an edit', async () => {
  const { admin, edit } = await mill();
  edit(
    'location: mill',
    "location: mill\n    aliases: [Bag, bag, ' poke ']\n    locks: 'GET: all( )'",
  );
  await admin.type('world apply');

  expect(await admin.type('world plan')).toBe('There is nothing to change.');
});

test('a name that looks like a number is kept as written', async () => {
  const { admin, edit, sack } = await mill();
  edit('weight: 3', 'weight: 3.50\n      name: 010');
  await admin.type('world apply');
  expect([sack.db.weight, sack.db.name]).toEqual([3.5, 10]);

  edit('location: mill', 'location: mill\n    name: 007\n    aliases: [1.10]');
  await admin.type('world apply');
  expect([sack.key, sack.aliases.all()]).toEqual(['007', ['1.10']]);
});

test('two things can change which is inside the other', async () => {
  const { admin, write, sack } = await mill();
  write('world/mill.yaml', `${MILL}  box: { location: sack }`);
  await admin.type('world apply');

  write('world/mill.yaml', `${MILL.replace('location: mill', 'location: box')}  box:`);

  expect([await admin.type('world apply'), sack.location.key]).toEqual([
    expect.stringMatching(/Applied\.$/),
    'box',
  ]);
});

test('nothing is put into a bag while a player carries it', async () => {
  const { admin, ann, write, sack } = await mill();
  await play(ann, 'n', 'get sack');
  write('world/mill.yaml', `${MILL}  tin: { location: sack }\n  pea: { location: tin }`);

  expect([await admin.type('world apply'), sack.contents]).toEqual([
    expect.stringMatching('= tin: a player has'),
    [],
  ]);
  await ann.type('drop sack');
  await admin.type('world apply');
  expect(sack.contents[0].contents[0].key).toBe('pea');
});

test('plan tells of a new start room', async () => {
  const { admin, write } = await mill();
  write(
    'world/mill.yaml',
    MILL.replace('    start: true\n', '').replace('The Mill', 'The Mill\n    start: true'),
  );

  expect(await admin.type('world plan')).toMatch(/^~ mill: becomes the start room\n/);
});

test("--prune names the exits that go with a room, and spares a player's home", async () => {
  const { admin, write } = await mill();
  write('world/more.yaml', 'rooms:\n  shed:\n  hut:');
  await play(admin, 'world apply', 'open hatch = shed', 'sethome Ann = hut');
  write('world/more.yaml', '');

  expect(await admin.type('world plan --prune')).toMatch(
    /^- shed.*deleted, and with it hatch\(#\d+\)\n= hut.*players are using it/,
  );
});

test('an export keeps the prototypes, and says what it cannot hold', async () => {
  const { admin, folder, write, sack } = await mill();
  write('world/kinds.yaml', 'prototypes:\n  rat: { desc: Thin. }');
  sack.attributes.set('code', 1, { locks: 'attrread:false()' });
  sack.permissions.add('miller');
  sack.parent = sack.location;

  const [file] = /data\S+yaml/.exec(await admin.type('world export'));

  expect(readFileSync(path.join(folder, file), 'utf8')).toMatch(
    /sack: the locks on code\n.*sack: its permissions\n.*sack: its parent\n[^]*prototypes:\n {2}rat:\n {4}desc: Thin/,
  );
});
