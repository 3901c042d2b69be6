import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { SetupError } from '#protocol';
import { currentGame, frameworkOf } from '../game-root.js';
import { runNode } from '../run-node.js';

export function addTest(program: Command): void {
  program
    .command('test')
    .description("run the game's tests")
    .argument('[files...]', 'unless given: every *.test.ts in the game')
    .action(async (given: string[]) => {
      const folder = currentGame();
      frameworkOf(folder);
      const missing = given.find((file) => !existsSync(file));
      if (missing) throw new SetupError(`There is no file ${missing}.`);
      const files =
        given.length > 0 ? given.map((file) => path.resolve(file)) : findTests(folder.root);
      if (files.length === 0)
        throw new SetupError('This game has no tests. They go in test/*.test.ts.');
      const flags = ['--import', import.meta.resolve('tsx'), '--test', '--test-reporter=spec'];
      if (!(await runNode([...flags, ...files], folder.root)))
        throw new SetupError('Some tests failed.');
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
