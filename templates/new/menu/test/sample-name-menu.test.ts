import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('the sample name menu leads to a choice', async () => {
  const game = await testGame();
  const ann = game.player('Ann');

  assert.match(await ann.type('sample key'), /Left or right/);
  assert.match(await ann.type('wait'), /Well\?/);
  assert.match(await ann.type('2'), /You choose right/);
});
