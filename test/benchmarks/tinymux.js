// TinyMUX, from Debian's package, set up for the reference workload.
import { execFileSync, spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { Bot } from '../../packages/cli/dist/bench/bot.js';
import { castOf } from '../../packages/cli/dist/bench/cast.js';
import { eventually } from '../support/eventually.js';
import { scratchDir, takePort } from '../support/scratch.js';
import { TINYMUX_BIN } from '../support/tools.js';
import { atCleanUp } from './stage.js';

// The server stops when its input closes, so it cannot outlive the benchmark, however that ends.
const UNTIL_INPUT_CLOSES = 'bin/netmux -c netmux.conf -p netmux.pid -e . & read -r _; kill -9 $!';

export async function playersOnTinyMux(count) {
  const port = await start();
  const wizard = await eventually(() => Bot.connect(port, /connect/i));
  // Every new TinyMUX game begins with this password.
  await wizard.ask('connect wizard potrzebie', /Limbo|Room|connect/);
  const run = (...lines) => wizard.ask([...lines, 'think all done'].join('\r\n'), /all done/);
  const players = [];
  for (const role of castOf(count, 'x')) {
    const { name, item, west, east } = role;
    if (west !== players.at(-1)?.role.west)
      await run(`@dig/teleport ${west}`, `@dig ${east} = east, west`);
    const bot = await Bot.connect(port, /connect/i);
    await bot.ask(`create ${name} Plain-player-77x\r\nthink made`, /^made/m);
    // Left to itself it says only "Taken." and "Dropped.", and the bots wait for the item's name.
    await run(`@teleport *${name} = here`, `@create ${item}`, `@succ ${item} = ${item}`);
    await run(`@drop ${item} = ${item}`, `drop ${item}`);
    await bot.ask(`get ${item}`, new RegExp(`^${item}`, 'm'));
    players.push({ bot, role });
  }
  wizard.close();
  return players;
}

async function start() {
  const dir = scratchDir();
  execFileSync(path.join(TINYMUX_BIN, 'tinymux-install'), { cwd: dir, stdio: 'ignore' });
  const cwd = path.join(dir, 'tinymux', 'game');
  const { port, release } = await takePort();
  await release();
  const limits = ['command_quota_max', 'command_quota_increment', 'pcreate_per_hour'];
  const settings = [`port ${port}`, 'ip_address 127.0.0.1', 'hostnames no'];
  const lines = [...settings, ...limits.map((name) => `${name} 100000`)];
  appendFileSync(path.join(cwd, 'netmux.conf'), `${lines.join('\n')}\n`);
  const env = { ...process.env, LD_LIBRARY_PATH: 'bin' };
  const stdio = ['pipe', 'ignore', 'ignore'];
  const shell = spawn('sh', ['-c', UNTIL_INPUT_CLOSES], { cwd, env, stdio });
  atCleanUp(() => shell.stdin.end());
  return port;
}
