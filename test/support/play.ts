import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { testGame } from 'mudlark/testing';
import { scratchDir } from './scratch.js';

/** A game in this process with the owner, a builder (Bea) and two players (Ann and Bob) in Limbo. */
export async function cast(options = {}) {
  const game = await testGame(options);
  const capabilities = { height: 200 };
  const [admin, ann, bob] = ['admin', 'Ann', 'Bob'].map((name) =>
    game.player(name, { capabilities }),
  );
  return {
    game,
    admin,
    ann,
    bob,
    bea: game.player('Bea', { permissions: ['Builder'], capabilities }),
  };
}

/** Types each line, and gives the reply to the last. */
export async function play(player, ...lines: string[]): Promise<string> {
  for (const line of lines) await player.type(line);
  return player.output;
}

/** A game folder with no code of its own, and a way to write files into it. */
export function gameFolder(files: Record<string, string | Buffer> = {}) {
  const folder = scratchDir();
  const write = (file: string, content: string | Buffer) => {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  };
  const all = { 'game.ts': 'export default {};', 'config.ts': 'export default {};', ...files };
  for (const [file, content] of Object.entries(all)) write(file, content);
  return { folder, write };
}
