import { play, softcodeGame } from '../support/softcode.js';
import { readCases } from './read-cases.js';

// The cases list what softcode emits, and leave out what the game says in answer to a command.
const CONFIRMATION =
  /^(Set\.|Cleared\.|Triggered\.|Notified\.|Drained\.|Halted: |Parent (set|cleared)\.|(Name|Alias) set\.|(Wiped|Edited) \d|Created |Teleported|Function \S+ de|You (say|drop|pick up)|There is no command)/;

test.each(readCases('softcode-scenarios'))('$topic: $name', async ({ wizard, setup, steps }) => {
  const game = await softcodeGame();
  const tester = game.player('Tester', { permissions: [wizard ? 'Admin' : 'Builder'] });
  await play(game, tester, ...setup);

  for (const { send, want } of steps) {
    const lines = (await play(game, tester, send)).split('\n');
    const emitted = lines.filter((line) => line !== '' && !CONFIRMATION.test(line));
    expect([send, ...emitted]).toEqual([send, ...want]);
  }
});
