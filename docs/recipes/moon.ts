import { Command, type Game } from 'mudlark';

export function isFullMoon(game: Game): boolean {
  return game.time.now().day === 15;
}

export class CmdGreet extends Command {
  key = 'greet';

  func(): void {
    this.msg('You bow.');
  }
}

export class CmdWolfGreet extends CmdGreet {
  func(): void {
    this.msg('You sniff.');
  }
}
