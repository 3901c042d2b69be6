import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';
import { CmdSampleName } from '../commands/sample-name.js';

test('"sample key" runs this game\'s own command', async ({ mock }) => {
  const func = mock.method(CmdSampleName.prototype, 'func', () => undefined);
  const game = await testGame();
  const admin = game.player('admin');
  func.mock.resetCalls();

  await admin.type('sample key');

  assert.equal(func.mock.callCount(), 1);
});
