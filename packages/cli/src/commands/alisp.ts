import type { Command } from 'commander';

export function addAlisp(program: Command): void {
  program
    .command('alisp')
    .description('run an ALisp file, or try ALisp at a prompt')
    .argument('[file]', 'unless given: read expressions from standard input')
    .option(
      '--game-limits',
      'allow only as many steps and as much memory as a game does by default',
    )
    .action(async (file: string | undefined, options: { gameLimits?: true }) => {
      // Loaded only now, so that the other commands start no slower.
      const { AlispShell } = await import('../alisp-shell.js');
      const shell = new AlispShell(options.gameLimits ?? false);
      if (file === undefined) await shell.converse();
      else shell.runFile(file);
    });
}
