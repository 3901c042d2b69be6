import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { currentGame } from '../game-root.js';
import { upgrade } from '../upgrade.js';

export function addUpgrade(program: Command): void {
  program
    .command('upgrade')
    .description('move the game to another release of Mudlark')
    .argument('<source>', 'a tarball, a folder or a git URL')
    .action((source: string) =>
      upgrade(currentGame(), existsSync(source) ? path.resolve(source) : source),
    );
}
