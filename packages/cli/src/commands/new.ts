import { Argument, type Command } from 'commander';
import { currentGame } from '../game-root.js';
import { KINDS } from '../starters/starter.js';

export function addNew(program: Command): void {
  program
    .command('new')
    .description('write a working file to start from, with its test')
    .addArgument(new Argument('<kind>', 'what to make').choices(KINDS))
    .argument('<name...>', 'such as howl, full-moon or FullMoon')
    .option('--override', 'start from the default command of that name, and take its place')
    .addHelpText(
      'after',
      '\nThe plugins "softcode" and "frontierspace" come with Mudlark. Name one to turn it on.',
    )
    .action(async (kind: (typeof KINDS)[number], name: string[], flags: { override?: true }) => {
      const folder = currentGame();
      // Loaded only now, so that the other commands start no slower.
      const { addStarter } = await import('../starters/add-starter.js');
      console.log(await addStarter(folder, kind, name.join(' '), flags.override ?? false));
    });
}
