import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { SetupError } from '#protocol';
import { currentGame } from '../game-root.js';

export function addTest(program: Command): void {
  program
    .command('test')
    .description("run the game's tests")
    .argument('[files...]', 'unless given: every *.test.ts in the game')
    .action(async (given: string[]) => {
      const { root } = currentGame();
      const files = given.length > 0 ? given.map((file) => path.resolve(file)) : findTests(root);
      if (files.length === 0)
        throw new SetupError('This game has no tests. They go in test/*.test.ts.');
      const args = [
        '--import',
        import.meta.resolve('tsx'),
        '--test',
        '--test-reporter=spec',
        ...files,
      ];
      const [code] = (await once(
        spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }),
        'close',
      )) as [number];
      if (code !== 0) throw new SetupError('Some tests failed.');
    });
}

function findTests(root: string): string[] {
  return ['test', 'commands', 'typeclasses', 'plugins']
    .map((dir) => path.join(root, dir))
    .filter((dir) => existsSync(dir))
    .flatMap((dir) =>
      readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((file) => path.join(dir, file)),
    )
    .filter(
      (file) =>
        /\.test\.m?[jt]s$/.test(file) && !path.relative(root, file).includes('node_modules'),
    )
    .sort();
}
