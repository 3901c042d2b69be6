import type { Command } from 'commander';
import type { App } from '#protocol';
import { currentGame } from '../game-root.js';
import { readStatus, type Status } from '../processes.js';
import { type AppChoice, appOption, chosenApps } from './app-option.js';

export function addStatus(program: Command): void {
  program
    .command('status')
    .description('say what is running')
    .addOption(appOption())
    .option('--json', 'print JSON, with null for what is down')
    .action(async (options: AppChoice & { json?: true }) => {
      const status = await readStatus(currentGame());
      const apps = chosenApps(options);
      if (options.json)
        console.log(JSON.stringify(Object.fromEntries(apps.map((app) => [app, status[app]]))));
      else for (const app of apps) console.log(linesFor(app, status[app]).join('\n'));
    });
}

function linesFor(app: App, process: Status['portal']): string[] {
  const others = (process?.morePortals ?? []).map(
    (other, place) => `${app} ${place + 2}: ${describe(other && { ...other, answering: true })}`,
  );
  return [`${app}: ${describe(process)}`, ...others];
}

function describe(process: Status['portal']): string {
  if (!process) return 'not running';
  const ports = Object.entries(process.ports ?? {}).map(([name, port]) => `${name} port ${port}`);
  const players = process.connections === undefined ? [] : [`${process.connections} connected`];
  return [
    process.answering ? 'running' : 'not answering',
    `pid ${process.pid}`,
    ...ports,
    ...players,
  ].join(', ');
}
