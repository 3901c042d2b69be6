import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('softcode is evaluated', async () => {
  const game = await testGame();

  assert.equal(await game.player('admin').type('think add(20,22)'), '42');
});
