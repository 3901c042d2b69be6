import type { Command } from 'commander';
import { request, SetupError } from '#protocol';
import { currentGame } from '../game-root.js';

export function addPassword(program: Command): void {
  program
    .command('reset-password')
    .description("give the owner's account a new random password, and show it")
    .action(async () => {
      const address = currentGame().address('server');
      const reset = address && (await request(address, 'resetPassword'));
      if (!reset) throw new SetupError('The server is not running. Use "mudlark start" first.');
      console.log(`The password of ${reset.name} is now ${reset.password}`);
    });
}
