import type { Command } from 'commander';
import { endProcess } from '#protocol';
import { askServer } from '../ask-server.js';
import { currentGame } from '../game-root.js';

export function addReload(program: Command): void {
  program
    .command('reload')
    .description("load the game's code again, with nobody disconnected")
    .action(async () => {
      const folder = currentGame();
      const old = folder.address('server');
      const outcome = await askServer(folder, 'reload');
      if (old) await endProcess(old.pid, 5_000);
      console.log(`Reloaded. Players waited ${outcome.pausedMs} ms.`);
    });
}
