import { readFileSync } from 'node:fs';
import path from 'node:path';
import { BIN, newGame, RealGame } from '../support/game.js';
import { Program } from '../support/program.js';
import { scratchDir } from '../support/scratch.js';

test("the showcase's own tests pass", async () => {
  const parent = scratchDir();
  const mudlark = (cwd, ...args) => new Program(process.execPath, [BIN, ...args], cwd).succeeds();
  await mudlark(parent, 'init', 'tour', '--template', 'showcase');

  expect(await mudlark(path.join(parent, 'tour'), 'test')).toMatch(/pass [1-9]/);
});

test('a subclass of Launcher has its own name, command and template', async () => {
  const project = await newGame();
  project.write('space/world/stars.md', 'Sol');
  project.write(
    'spacemud.js',
    `import { BASIC_TEMPLATE, Launcher } from 'mudlark/cli';
    class SpaceLauncher extends Launcher {
      name = 'spacemud';
      templates = { space: [BASIC_TEMPLATE, ${JSON.stringify(project.path('space'))}] };
      defaultTemplate = 'space';
      addCommands(program) {
        super.addCommands(program);
        program.command('chart').action(() => console.log('Charting', this.gameRoot()));
      }
    }
    process.exitCode = await new SpaceLauncher().run(process.argv.slice(2));`,
  );
  const [bin, parent] = [project.path('spacemud.js'), path.dirname(project.root)];

  await new Program(process.execPath, [bin, 'init', 'Star Base'], parent).succeeds();

  const root = path.join(parent, 'Star Base');
  expect(readFileSync(path.join(root, 'config.ts'), 'utf8')).toContain("name: 'Star Base'");
  const game = new RealGame(root, {}, bin);
  expect(game.read('world/stars.md')).toBe('Sol');
  expect(game.read('.gitignore')).toContain('data/');
  expect(await game.mudlark('chart').succeeds()).toBe(`Charting ${root}\n`);
  expect(await game.mudlark('--help').succeeds()).toMatch(/^Usage: spacemud[^]*start[^]*chart/);
});
