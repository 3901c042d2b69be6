import path from 'node:path';
import { type Command, Option } from 'commander';
import type { Launcher } from '../launcher.js';

export function addInit(program: Command, launcher: Launcher): void {
  const { templates, defaultTemplate, name } = launcher;
  const template = new Option('--template <name>', 'what to start from');
  program
    .command('init')
    .description('make a new game')
    .argument('<dir>', 'a new or empty folder')
    .addOption(template.choices(Object.keys(templates)).default(defaultTemplate))
    .action(async (dir: string, options: { template: string }) => {
      // Loaded only now, so that the other commands start no slower.
      const { scaffold } = await import('../scaffold.js');
      scaffold(path.resolve(dir), templates[options.template] ?? []);
      const shown = /^[\w./-]+$/.test(dir) ? dir : `'${dir.replaceAll("'", "'\\''")}'`;
      console.log(`Made a game in ${dir}. To run it:\n\n  cd ${shown}\n  npx ${name} start\n`);
      console.log('Its README.md says what to try next.');
    });
}
