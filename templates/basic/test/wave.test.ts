import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('a wave reaches the person waved to', async () => {
  const game = await testGame();
  const ann = game.player('Ann');
  const bob = game.player('Bob');

  await ann.type('wave bob');

  assert.equal(ann.output, 'You wave to Bob.');
  assert.equal(bob.output, 'Ann waves to you.');
});
