import { DefaultObject } from 'mudlark';
import * as space from 'mudlark/frontierspace';
import { cast, play } from '../../../../test/support/play.js';
import { spaceport } from '../../../../test/support/space.js';

const STORED = { category: 'frontierspace' };

test('a new ship works at once, and space has a timer only while something is in it', async () => {
  const { game, bea, ann } = await cast({
    plugins: [{ ...space, default: space.frontierspace() }],
  });
  expect(game.scripts.all(space.SpaceScript)).toEqual([]);
  expect(await ann.type('ship list')).not.toContain('in space');

  await play(bea, 'ship create Petrel --class courier', 'teleport Petrel Bridge');
  expect(bea.output).toContain('a console and a computer');
  expect(await play(bea, 'man console', 'alisp (space:name)')).toBe('"Petrel"');
  expect(await bea.type('ship list')).toMatch(/Petrel +courier +at 0, 0, 0 km/);
  expect(await bea.type('ship show Petrel')).toMatch(/light-engine[^]*Rooms: Petrel Bridge/);

  await bea.type('ship destroy Petrel');
  await game.clock.advance(1);
  expect(game.scripts.all(space.SpaceScript)).toEqual([]);
});

test.each([
  ['ship create Petrel', 'called Petrel already'],
  ['ship create Skua --class barge', 'There is no class "barge"'],
  ['ship create Skua --class frigate', 'not built to land'],
  ['ship create Skua --at 1e13 0 0', 'A coordinate must be'],
  ['ship create 12', 'only a number'],
  ['ship install Petrel spare beam', 'takes no beam weapon'],
  ['ship install Petrel hold small-bay', 'not empty'],
  ['ship remove Petrel spare', 'is empty'],
  ['ship load Petrel ore -1', 'has 0 tonnes'],
  ['ship damage Petrel -5', 'Damage must be'],
  ['ship show Nowhere', 'no ship, station or planet'],
])('%s is refused', async (line, reason) => {
  const { game, bea } = await spaceport();
  const count = game.objects.all().length;

  expect(await bea.type(line)).toContain(reason);
  expect(game.objects.all()).toHaveLength(count);
});

test('a ship that was only described, as by a world file, can be boarded at once', async () => {
  const { game, bob, named } = await spaceport();
  const options = { key: 'Skua', location: game.startRoom, attributes: { berth: named('Tern') } };
  await game.run(() => game.objects.create(space.Ship, options));

  expect(await bob.type('board Skua')).toContain('Skua Bridge');
});

test('a game can add classes, components and commodities', async () => {
  const { bea } = await spaceport({
    commodities: [{ number: 20, name: 'tea', unit: 'chest', mass: 40, volume: 0.2 }],
    components: [{ key: 'caddy', kind: 'cargo bay', mass: 1, draw: 0, rating: 1 }],
  });

  await bea.type('ship install Petrel spare caddy');

  expect(await bea.type('ship load Petrel tea 105')).toContain('with 0 m^3 free');
});

test('what lies idle is not written again, even with a program running', async () => {
  const { game, lisp, named } = await spaceport();
  await lisp('(define on-update (lambda () (space:speed)))');
  await game.clock.advance(2);
  const computers = game.objects.all(space.ShipComputer);
  const writes = [named('Petrel'), named('Halfway'), ...computers].map(({ attributes }) => {
    const calls = [];
    attributes.set = (...args) => void calls.push(args);
    return calls;
  });

  await game.clock.advance(5);

  expect(writes.flat()).toEqual([]);
});

test.each(['ship destroy Halfway', 'destroy/force Halfway'])(
  '%s frees the docked ship, and sends those inside home',
  async (line) => {
    const { game, ann, bob, admin, launch, lisp, named } = await spaceport();
    await launch();
    await ann.type('dock Halfway');
    await game.run(() => bob.character.moveTo(named('Halfway Concourse')));

    await admin.type(line.replace('Halfway', named('Halfway').dbref));

    expect(await lisp('(space:docked)')).toBe('#f');
    expect([named('Petrel').location, bob.character.location]).toEqual([null, game.startRoom]);
    expect(game.objects.all(space.ShipConsole)).toHaveLength(1);
  },
);

test('destroying a station with all that is in it sends the crews of its guests home', async () => {
  const { game, ann, admin, launch, named } = await spaceport();
  await launch();
  await ann.type('dock Halfway');

  await admin.type(`destroy -rf ${named('Halfway').dbref}`);

  expect(ann.character.location).toBe(game.startRoom);
  expect(game.objects.all(space.ShipRoom)).toEqual([]);
});

test('destroying a ship frees its port, and takes its rooms and the controls', async () => {
  const { game, ann, bea, launch } = await spaceport();
  await bea.type('ship room Petrel Galley');
  await launch();
  await ann.type('dock Halfway');

  await bea.type('ship destroy Petrel');

  expect(ann.character.location).toBe(game.startRoom);
  expect(ann.character.cmdset.has(space.ConsoleCmdSet)).toBe(false);
  expect(game.objects.all(space.ShipRoom).map(({ key }) => key)).toEqual(['Halfway Concourse']);
  expect(await bea.type('ship show Halfway')).not.toContain('Docked here');
});

test('destroying a planet sets its ships adrift', async () => {
  const { bea, lisp } = await spaceport();

  await bea.type('ship destroy Tern');

  expect(await lisp('(list (space:landed) (space:hatch))')).toBe('(#f #f)');
});

test('a destroyed bridge leaves no fittings behind, and can be replaced', async () => {
  const { game, ann, bea, named } = await spaceport();

  await bea.type(`destroy/force ${named('Petrel Bridge').dbref}`);

  expect(await ann.type('look')).not.toContain('console');
  expect(await ann.type('board')).toBe('Petrel has no room to go into.');
  await bea.type('ship repair Petrel');
  await game.clock.advance(1);
  expect(await play(ann, 'board', 'man console', 'alisp 1')).toBe('1');
});

test('a copy is a ship of its own, and a ship that stops being one traps nobody', async () => {
  const { game, ann, bea, launch, named } = await spaceport();
  await launch();
  await ann.type('dock Halfway');

  await game.run(() => named('Petrel').copy({ key: 'Twin' }));
  await game.run(() => named('Petrel').swapTypeclass(DefaultObject));
  await game.clock.advance(1);

  expect(await bea.type('ship show Twin')).toMatch(/at 0, 0, 0 km[^]*Twin Bridge/);
  expect(await bea.type('ship show Halfway')).not.toContain('Docked here');
  expect(await ann.type('disembark pod')).toContain('Limbo');
});

test('a spoilt hull, memory or hook is logged once, and the other ships fly on', async () => {
  const { game, ann, bea, bob, launch, lisp, named, crewed } = await spaceport(
    {},
    { allowErrors: true },
  );
  await crewed(bob, 'Skua');
  await launch();
  await ann.type('speed 50');
  await game.run(() => {
    named('Skua').attributes.set('hull', '[99]', STORED);
    game.objects.all(space.ShipComputer)[0].attributes.set('memory', '{', STORED);
  });
  named('Halfway Concourse').msgContents = () => JSON.parse('{');
  await bea.type('ship create Tug --at 5 5 5');

  await game.clock.advance(4);

  expect(await lisp('(space:coords)')).toBe('#(0.0 1.2 0.0)');
  expect(JSON.stringify(game.logs).match(/has a fault/g)).toHaveLength(3);
  expect(named('Skua').attributes.get('hull', STORED)).toBe('[99]');
  expect(await bob.type('disembark pod')).toContain('Limbo');
  expect(await bea.type('ship destroy Skua')).toBe('Destroyed Skua.');
});
