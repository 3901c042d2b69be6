import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('the sample name plugin brings its command', async () => {
  const game = await testGame();
  const ann = game.player('Ann');

  assert.equal(await ann.type('sample key'), 'The sample name plugin is working.');
});
