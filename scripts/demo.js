// `npm start`: runs the game in demo/, making it first if there is none.
import { existsSync } from 'node:fs';
import { Launcher } from '#cli';

const launcher = new Launcher();
process.exitCode = existsSync('demo/game.ts')
  ? 0
  : await launcher.run(['init', 'demo', '--template', 'showcase']);
if (process.exitCode === 0) {
  process.chdir('demo');
  process.exitCode = await launcher.run(['start', '--foreground', ...process.argv.slice(2)]);
}
