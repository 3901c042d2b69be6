import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';

test('a ship can be built and boarded', async () => {
  const game = await testGame();
  const admin = game.player('admin');
  await admin.type('ship create Tern --class planet --here');
  await admin.type('ship create Petrel --class courier --berth Tern');

  assert.match(await admin.type('board Petrel'), /bridge/i);
});
