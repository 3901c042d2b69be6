import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('"sample key" can be typed', async () => {
  const game = await testGame();
  const ann = game.player('Ann');

  assert.equal(await ann.type('sample key'), 'You try "sample key".');
});
