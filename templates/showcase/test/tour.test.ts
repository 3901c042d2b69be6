import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

async function annAfter(...lines: string[]) {
  const game = await testGame();
  const ann = game.player('Ann');
  for (const line of lines) await ann.type(line);
  return { game, ann };
}

test('pennies from the foreshore buy a rope, even across a reload', async () => {
  const { game, ann } = await annAfter('down', 'get 3 pennies', 'up', 'north', 'east', 'talk');

  await game.reload();

  assert.match(await ann.type('2'), /You buy a coil of rope\.\n.*You have a penny/);
  assert.match(await ann.type('3'), /Come back when/);
});

test('a plant grows, and a hidden one is seen only by its gardener', async () => {
  const { game, ann } = await annAfter('north', 'west', 'plant "sweet pea" -a 3m --hidden');
  const bob = game.player('Bob', { location: ann.character.location ?? undefined });

  assert.match(await ann.type('look pea'), /in leaf/);
  await game.clock.advance({ minutes: 2 });
  assert.match(await ann.type('look pea'), /in flower/);
  assert.doesNotMatch(await bob.type('look'), /pea/);
});

test('the button blinds for twenty seconds, reload or no reload', async () => {
  const { game, ann } = await annAfter('north', 'north', 'east', 'push');
  await game.clock.advance(15);

  const reloaded = await game.reload();

  assert.equal(await ann.type('west'), 'You cannot see a thing.');
  await reloaded.clock.advance(5);
  assert.equal(ann.output, 'Your sight comes back.');
  assert.match(await ann.type('west'), /The Marsh/);
});

test('the autopilot flies to the station, and home again', async () => {
  const { game, ann } = await annAfter('north', 'north', 'north', 'board', 'man console');
  await ann.type('program load autopilot');

  await ann.type('alisp (fly-to "Halfway House")');
  await game.clock.advance({ minutes: 1 });
  assert.match(await ann.type('status'), /docked with Halfway House/);

  await ann.type('alisp (fly-to "Earth")');
  await game.clock.advance({ minutes: 1 });
  assert.match(await ann.type('disembark'), /The Sea Wall/);
});

test('a werewolf howls only by night', async () => {
  const { game, ann } = await annAfter('north', 'north', 'drink');
  assert.match(await ann.type('howl'), /kettle/);

  await game.clock.advance({ hours: 5 });

  assert.match(ann.output, /The moon is up/);
  assert.match(await ann.type('howl'), /every dog/);
  assert.equal(await ann.type('say rats'), 'You say, "rrrats"');
});

test('the knucklebones are cast by softcode', async () => {
  const { game, ann } = await annAfter('down', '+cast 3d1+2');
  await game.clock.advance(1);
  assert.equal(ann.output, 'Ann casts 3d1+2: 1, 1, and 1, for 5.');

  await ann.type('+cast a net');
  await game.clock.advance(1);
  assert.match(ann.output, /^Cast what/);
});
