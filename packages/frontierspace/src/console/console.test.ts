import { play } from '../../../../test/support/play.js';
import { spaceport } from '../../../../test/support/space.js';

test('a trip by hand, from the field to the concourse', async () => {
  const { game, ann, bob } = await spaceport();
  expect(await ann.type('launch')).toBe('Close the hatch first.');
  await play(ann, 'hatch close', 'launch 180');
  expect(bob.output).toBe('Petrel pulls away.');
  expect(await ann.type('disembark')).toContain('has not landed or docked');
  expect(await ann.type('dock Halfway')).toBe('Halfway is 3.0 km away. Come within 2 km.');

  await ann.type('heading Halfway');
  await game.clock.advance(6);
  await ann.type('speed 200');
  await game.clock.advance(8);
  expect(await ann.type('dock half')).toBe('Petrel must slow to 100 m/s.');
  await ann.type('speed 0');
  await game.clock.advance(2);

  expect(await ann.type('dock half')).toBe('Petrel docks with Halfway at port 1.');
  expect(await ann.type('disembark')).toMatch(/Halfway Concourse[^]*You see: .*Petrel/);
  expect(await ann.type('status')).not.toContain('Heading');
});

test('locks decide who may board, steer and program, at each command', async () => {
  const { ann, bea, bob } = await spaceport();
  await bea.type('lock Petrel = board:false(); program:false()');
  expect(await bob.type('board')).toBe('You may not board Petrel.');
  expect(await ann.type('alisp 1')).toBe('You may not program Petrel.');
  expect(await ann.type('program edit x')).toBe('You may not program Petrel.');

  await play(ann, 'hatch close', 'engineering');
  await bea.type('lock Petrel = board:all(); steer:false()');
  expect(await ann.type('1')).toBe('You may not steer Petrel.');
  expect(await bob.type('board')).toBe('Its hatch is closed.');
  expect(await play(ann, 'quit', 'unman', 'man console')).toBe('You may not steer Petrel.');
});

test('a console seats one, through a reload', async () => {
  const { game, ann, bob } = await spaceport();
  await game.reload();

  expect(await play(bob, 'board', 'man console')).toBe('Ann has the controls.');
  await ann.type('unman');
  expect(await bob.type('man console')).toContain('You take the controls of Petrel.');
});

test('scan draws a plot, or for a screen reader a list, and the radar keeps up', async () => {
  const { game, ann, bea, crewed } = await spaceport();
  const eve = game.player('Eve', { capabilities: { screenReader: true, oob: true } });
  await bea.type('ship create Far --at 9000 0 0');
  await crewed(eve, 'Skua');
  await eve.type('transponder code |lcx|lty|le {a}');

  expect(await ann.type('scan')).toMatch(/ C [^]* B [^]* @ [^]*B Skua .* \|lcx\|lty\|le \{a\}/);
  expect(ann.output).not.toContain('Far');
  expect(await eve.type('scan')).toMatch(/^Skua, heading 0 mark 0.\nContact: Tern, /);

  await play(eve, 'transponder off', 'speed 50');
  expect(await ann.type('scan')).not.toContain('Skua');
  expect(await ann.type('heading Skua')).toBe('The sensors show no "Skua".');
  await game.clock.advance(4);
  expect(eve.oob['Space.Radar']).toMatchObject({ speed: 50, contacts: [{ km: 0.8 }, { km: 1.2 }] });
  await eve.type('unman');
  expect(eve.oob['Space.Radar']).toEqual({ ship: null });
});

test('a linked ship is towed, and can be boarded', async () => {
  const { game, ann, bob, lisp, launch, crewed } = await spaceport();
  await launch();
  await crewed(bob, 'Skua');
  await bob.type('transponder off');
  const [skua] = game.objects.named('Skua');
  expect(await ann.type(`link ${skua.id}`)).toContain('transponder');
  await bob.type('transponder on');

  await play(ann, 'link Skua', 'speed 30');
  await game.clock.advance(10);

  expect(await lisp('(space:coords)', bob)).toBe('#(0.0 1.3 0.0)');
  expect(await ann.type('dock Halfway')).toBe('Unlink first.');
  expect(await ann.type('board Skua')).toContain('Skua Bridge');
  await bob.type('unlink');
  expect(await bob.type('hatch')).toBe('The hatch is closed.');
});

test('a door keeps ships out and in, and a carrier takes its guests along', async () => {
  const { game, ann, bob, lisp, launch, crewed } = await spaceport();
  await launch();
  await crewed(bob, 'Warden', 'frigate');
  expect(await ann.type('dock Warden')).toBe('The docking door of Warden is not open.');
  await bob.type('door open');
  await game.clock.advance(5);
  await ann.type('dock Warden');

  await play(bob, 'door close', 'speed 40');
  await game.clock.advance(5);

  expect(await lisp('(space:coords)')).toBe('#(0.0 1.2 0.0)');
  expect(await ann.type('undock')).toBe('The docking door of Warden is not open.');
  await bob.type('component door off');
  expect(await ann.type('undock')).toBe('Petrel undocks from Warden.');
});

test('a beam disables and then wrecks, crews mend, and the pod still works', async () => {
  const { game, ann, bob, launch, crewed } = await spaceport();
  await crewed(bob, 'Skua');
  expect(await ann.type('fire Skua')).toContain('locked');
  await launch();
  expect(await ann.type('fire Skua at reactor')).toContain('from outside');
  expect(await ann.type('fire Skua at engine')).toBe('The beam hits Skua for 30.');
  expect(await ann.type('fire Skua')).toBe('The beam is still charging.');
  await game.clock.advance(5);
  await ann.type('fire Skua at engine');
  expect(await bob.type('speed 10')).toBe('The engine is disabled.');
  await bob.type('repair engine');
  await game.clock.advance(11);
  expect(await bob.type('speed 10')).toBe('Making for 10 m/s.');

  for (let shots = 0; shots < 7; shots++) {
    await game.clock.advance(5);
    await ann.type('fire Skua');
  }

  expect(bob.output).toContain('Skua is a wreck.');
  expect(await bob.type('disembark pod')).toContain('Limbo');
});

test('cargo moves between a ship and its berth, as far as there is any, and room', async () => {
  const { ann, bea } = await spaceport();
  await bea.type('ship load Tern water 30');

  expect(await ann.type('cargo load 31 water')).toBe('Tern has 30 tanks of water.');
  expect(await ann.type('cargo load 21 water')).toBe('Petrel has room for only 20 tanks of water.');
  expect(await play(ann, 'cargo load 9 water', 'cargo unload 2 water', 'cargo jettison 6 1')).toBe(
    'Petrel holds 1 tank of water, with 19 m^3 free.\nTern holds 23 tanks of water, with 377 m^3 free.',
  );
});

test('the engineering menu changes settings and assigns crews, across a reload', async () => {
  const { game, ann, lisp } = await spaceport();
  await play(ann, 'engineering', '1', '1');
  await game.reload();

  expect(await ann.type('lots')).toBe('The level must be from 0 to 100.');
  expect(await ann.type('25')).toContain('output: 250 (kW)');
  await play(ann, 'b', 'crews', '1', '3', 'quit');

  expect(await lisp('(space:repair-crews)')).toBe('((2 1.0 2 "Engine"))');
});

test.each([
  ...['speed NaN', 'speed 1e999', 'speed -1', 'warp Infinity', 'heading 5 95', 'heading 1 2 3'],
  ...['component reactor level 1e3', 'component hold jettison 1 NaN', 'component keel', 'fire'],
  ...[
    'cargo jettison 0.5 ore',
    'repair 9 hull',
    'unlink 0',
    'hatch ajar',
    'program edit ../x',
    'dock',
  ],
])('"%s" is refused, and changes nothing', async (line) => {
  const { ann, launch, named } = await spaceport();
  await launch();
  const state = () => named('Petrel').attributes.get('hull', { category: 'frontierspace' });
  const before = state();

  expect(await ann.type(line)).toMatch(/Usage|must be|There is no|Nothing is|name has/);
  expect(state()).toBe(before);
});
