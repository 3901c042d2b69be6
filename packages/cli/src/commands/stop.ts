import type { Command } from 'commander';
import { currentGame } from '../game-root.js';
import { stopApps } from '../processes.js';
import { type AppChoice, appOption, chosenApps } from './app-option.js';

const WORDS = {
  stopped: 'has stopped',
  killed: 'was not answering, and has been killed',
  absent: 'was not running',
};

export function addStop(program: Command): void {
  program
    .command('stop')
    .description('save and stop the game')
    .addOption(appOption())
    .action(async (options: AppChoice) => {
      for (const [app, outcome] of await stopApps(currentGame(), chosenApps(options))) {
        console.log(`The ${app} ${WORDS[outcome]}.`);
      }
    });
}
