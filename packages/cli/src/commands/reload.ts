import type { Command } from 'commander';
import { endProcess, request, SetupError } from '#protocol';
import { currentGame } from '../game-root.js';

export function addReload(program: Command): void {
  program
    .command('reload')
    .description("load the game's code again, with nobody disconnected")
    .action(async () => {
      const address = currentGame().address('server');
      const outcome = address && (await request(address, 'reload'));
      if (!outcome) throw new SetupError('The server is not running. Use "mudlark start".');
      await endProcess(address.pid, 5_000);
      console.log(`Reloaded. Players waited ${outcome.pausedMs} ms.`);
    });
}
