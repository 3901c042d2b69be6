import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';
import { SampleNameScript } from '../typeclasses/sample-name-script.js';

test('SampleNameScript ticks three times, and stops', async () => {
  const game = await testGame();
  const ann = game.player('Ann');
  const script = ann.character.scripts.add(SampleNameScript);

  await game.clock.advance({ minutes: 1 });

  assert.match(ann.output, /Tick 3 of sample name/);
  assert.equal(script.db.ticks, 3);
});
