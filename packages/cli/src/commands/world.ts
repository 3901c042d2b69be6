import { existsSync, writeFileSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { SetupError } from '#protocol';
import { askServer } from '../ask-server.js';
import { currentGame } from '../game-root.js';

export function addWorld(program: Command): void {
  const world = program
    .command('world')
    .description('build the running game from the files in world/');
  const actions = {
    plan: 'show what apply would do',
    apply: 'make the world as the files say, all or nothing',
  };
  for (const [action, description] of Object.entries(actions)) {
    world
      .command(action)
      .description(description)
      .addOption(new Option('--force', 'where both have changed, the file wins').conflicts('keep'))
      .option('--keep', 'where both have changed, the game wins')
      .option('--prune', 'delete what the files no longer describe')
      .action(async (flags: object) => console.log(await ask([action, ...Object.keys(flags)])));
  }
  world
    .command('export')
    .description('write the world as one file')
    .argument('[file]', 'a new file; unless given, it is printed')
    .action(async (file?: string) => {
      if (file && existsSync(file))
        throw new SetupError(`${file} exists already. Choose another name.`);
      const yaml = await ask(['export']);
      if (file) writeFileSync(file, yaml, { flag: 'wx' });
      console.log(file ? `Wrote ${file}` : yaml.trimEnd());
    });
}

function ask(args: readonly string[]): Promise<string> {
  return askServer(currentGame(), 'world', args);
}
