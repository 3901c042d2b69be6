import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';
import { CmdSampleName } from '../commands/sample-name.js';

test('"sample key" runs this game\'s own command', async ({ mock }) => {
  // The first hook of a command. Returning true stops it there.
  const hook = mock.method(CmdSampleName.prototype, 'atPreCmd', () => true);
  const game = await testGame();
  const admin = game.player('admin');
  hook.mock.resetCalls();

  await admin.type('sample key');

  assert.equal(hook.mock.callCount(), 1);
});
