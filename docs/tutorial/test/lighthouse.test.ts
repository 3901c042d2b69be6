import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('there is no signalling until the lamp is lit', async () => {
  const game = await testGame();
  const ann = game.player('Ann');
  assert.doesNotMatch(await ann.type('signal red'), /flashes/);

  for (const line of ['north', 'up', 'light']) await ann.type(line);

  assert.equal(await ann.type('signal red'), 'The light gives 2 short red flashes.');
});

test('tea arrives, even across a reload', async () => {
  const game = await testGame();
  const ann = game.player('Ann');
  await ann.type('knock');
  await ann.type('1');

  const reloaded = await game.reload();
  await reloaded.clock.advance({ minutes: 1 });

  assert.match(await ann.type('inventory'), /mug of smoky tea/);
});
