import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { defineGame } from 'mudlark';

export default defineGame({
  async atPreReload(game) {
    await promisify(execFile)('git', ['pull', '--ff-only'], { cwd: game.folder });
  },
});
