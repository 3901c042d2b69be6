import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testGame } from 'mudlark/testing';
import { SampleName } from '../typeclasses/sample-name.js';

test('SampleName counts the looks that it gets', async () => {
  const game = await testGame();
  const ann = game.player('Ann');
  const thing = game.objects.create(SampleName, { key: 'curio', location: ann.character });

  assert.match(await ann.type('look curio'), /Nobody has looked/);
  assert.equal(thing.db.looks, 1);
});
