import { existsSync, writeFileSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { request, SetupError } from '#protocol';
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

async function ask(args: readonly string[]): Promise<string> {
  const address = currentGame().address('server');
  const answer = address && (await request(address, 'world', { args }));
  if (typeof answer !== 'string')
    throw new SetupError('The server is not running. Use "mudlark start" first.');
  return answer;
}
