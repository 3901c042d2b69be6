import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('each stone goes further, and others see it', async () => {
  const game = await testGame();
  const ann = game.player('Ann');
  const bob = game.player('Bob');

  await ann.type('skim');
  await ann.type('skim');

  assert.equal(bob.output, 'Ann skims a stone. It skips 3 times.');
});
