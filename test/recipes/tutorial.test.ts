// Plays the transcripts of docs/tutorial.md in this process, on the tutorial's finished code.
// test/package/ follows the page step by step, with the real launcher.
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { definePlugin } from 'mudlark';
import { testGame } from 'mudlark/testing';
import { CmdSay } from '../../docs/tutorial/commands/say.js';
import { CmdSkim } from '../../docs/tutorial/commands/skim.js';
import softcode from '../../templates/new/softcode/plugins/softcode.js';
import { gameFolder } from '../support/play.js';
import { flatten, tutorialSteps } from '../support/tutorial.js';

test('the game answers as the tutorial says that it does', async () => {
  const { folder, write } = gameFolder();
  const source = fileURLToPath(new URL('../../docs/tutorial', import.meta.url));
  // The page adds this file later, to show `world apply`.
  cpSync(source, folder, { recursive: true, filter: (file) => !file.endsWith('things.yaml') });
  // These stand for what `mudlark new` does.
  const plugins = [definePlugin({ name: 'added', commands: [CmdSkim, CmdSay] }), softcode];
  let game = await testGame({ folder, plugins, strict: true });
  const admin = game.player('admin');
  let played = 0;

  for (const step of tutorialSteps()) {
    if (step.type === 'write') write(step.file, step.text);
    if (step.type !== 'play' || step.needsRealGame) continue;
    for (const { line, reply } of step.exchanges) {
      if (line === 'reload') {
        game = await game.reload();
        continue;
      }
      const atOnce = await admin.type(line);
      await game.clock.advance(10);
      expect([line, flatten(`${atOnce} ${admin.output}`)]).toEqual([
        line,
        expect.stringMatching(reply),
      ]);
      played += 1;
    }
  }

  expect(played).toBeGreaterThan(30);
});
