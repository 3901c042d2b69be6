import { setTimeout as sleep } from 'node:timers/promises';
import { type Command, InvalidArgumentError } from 'commander';
import { currentGame } from '../game-root.js';
import { type LogLine, LogReader, readAll } from '../log-reader.js';
import { type AppChoice, appOption, chosenApps } from './app-option.js';

interface LogsOptions extends AppChoice {
  lines: number;
  follow?: true;
  json?: true;
}

export function addLogs(program: Command): void {
  program
    .command('logs')
    .description('show the end of the log')
    .addOption(appOption())
    .option('-n, --lines <count>', 'how many entries', parseCount, 50)
    .option('-f, --follow', 'go on showing new entries')
    .option('--json', 'print the entries as they are stored')
    .action(async (options: LogsOptions) => {
      const folder = currentGame();
      const readers = chosenApps(options).map((app) => new LogReader(folder, app, true));
      const show = (line: LogLine): void => console.log(options.json ? line.raw : line.text);
      const past = readAll(readers);
      past.slice(Math.max(0, past.length - options.lines)).forEach(show);
      while (options.follow) {
        await sleep(100);
        readAll(readers).forEach(show);
      }
    });
}

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}
