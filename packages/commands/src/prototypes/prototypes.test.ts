import { Prototypes } from 'mudlark/commands';
import { cast, gameFolder, play } from '../../../../test/support/play.js';
import { readWorldFiles } from '../world/world-files.js';

const BEASTS = `prototypes:
  beast: { desc: Hairy., tags: wild, attributes: { hp: 5, loot: [] } }
  goblin: { prototype: beast, aliases: sneak, attributes: { hp: 8 } }
`;

async function lair() {
  const { folder, write } = gameFolder({ 'world/beasts.yaml': BEASTS });
  return { ...(await cast({ folder })), write };
}

test('a prototype in the database builds on one in a file, and each spawn has its own data', async () => {
  const { game, bea } = await lair();
  await bea.type(
    'spawn/save {"prototype_key": "chief", "prototype_parent": "goblin", "key": "Grom", "attrs": [["hp", 20]]}',
  );

  const after = await game.restart();
  const [one, other] = [1, 2].map(() => Prototypes.of(after).spawn('chief'));
  one.db.loot.push('axe');

  expect([other.key, other.aliases.all(), other.tags.has('wild'), { ...other.db }]).toEqual([
    'Grom',
    ['sneak'],
    true,
    { desc: 'Hairy.', hp: 20, loot: [] },
  ]);
  expect(await bea.type('spawn/list')).toBe('Prototypes: beast, chief, goblin');
});

test("an update reaches what was spawned from a prototype's heirs, and keeps each one's own changes", async () => {
  const { game, bea, admin, write } = await lair();
  await play(bea, 'spawn goblin -n 2', 'desc goblin-2 = Bald.');
  await admin.type('spawn beast');
  write('world/beasts.yaml', BEASTS.replace('Hairy.', 'Shaggy.'));

  expect(await bea.type('spawn/update beast')).toMatch(
    /^beast.*not yours to edit\ngoblin.*changed attribute:desc\ngoblin.*kept its own attribute:desc$/,
  );

  expect(game.objects.withTag('wild').map(({ db }) => db.desc)).toEqual([
    'Shaggy.',
    'Bald.',
    'Hairy.',
  ]);
});

test('a spawned sword, renamed and put in a bag, is still so after a restart', async () => {
  const { game, bea } = await lair();
  await play(bea, 'spawn {"key": "sword"}', 'create bag', 'name sword = Sting', 'tel Sting = bag');

  expect((await game.restart()).objects.named('Sting').map(({ location }) => location.key)).toEqual(
    ['bag'],
  );
});

test.each([
  [['spawn gobiln'], 'There is no prototype "gobiln". Did you mean "goblin"?'],
  [
    ['spawn/save a = {}', 'spawn/save b = {"prototype": "a"}', 'spawn/save a = {"prototype": "b"}'],
    'The prototypes go round in a circle: a -> b -> a.',
  ],
  [
    ['spawn/save a = {}', 'spawn/save b = {"prototype": "a"}', 'spawn/delete a'],
    'The prototype "b" builds on that one.',
  ],
  [['spawn/save beast = {}'], 'That prototype is written at world/beasts.yaml:2. Change it there.'],
  [
    ['spawn {"key": "x", "permissions": ["Developer"]}'],
    'A prototype cannot set "permissions". Do that to the object afterwards.',
  ],
  [['spawn {"desc": "x"}'], 'It needs a name.'],
])('%j is refused', async (lines, reply) => {
  expect(await play((await lair()).bea, ...lines)).toBe(reply);
});

test('an update does not turn the right to edit a thing into control of it', async () => {
  const { admin, bea } = await lair();
  await play(admin, 'spawn/save rat = {}', 'spawn rat', 'lock rat = edit:all()');

  await play(bea, 'spawn/save rat = {"locks": "control:all()"}', 'spawn/update rat');

  expect(await bea.type('lock rat = get:false()')).toMatch('You may not control');
});

test('saving over a prototype says so, and shows what was lost', async () => {
  const { bea } = await lair();

  expect(await play(bea, 'spawn/save rat = {"hp": 2}', 'spawn/save rat = {}')).toMatch(
    /in place of .*"hp": 2/,
  );
});

test('spawning does not parse world files that have not changed', async () => {
  const { game, bea } = await lair();
  const before = readWorldFiles(game);

  await bea.type('spawn goblin');

  expect(readWorldFiles(game)).toBe(before);
});
