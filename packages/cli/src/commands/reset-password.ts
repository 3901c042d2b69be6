import type { Command } from 'commander';
import { askServer } from '../ask-server.js';
import { currentGame } from '../game-root.js';

export function addResetPassword(program: Command): void {
  program
    .command('reset-password')
    .description("give the owner's account a new random password, and show it")
    .action(async () => {
      const reset = await askServer(currentGame(), 'resetPassword');
      console.log(`The password of ${reset.name} is now ${reset.password}`);
    });
}
