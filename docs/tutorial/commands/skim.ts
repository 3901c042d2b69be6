import { Command } from 'mudlark';

export class CmdSkim extends Command {
  key = 'skim';
  help = 'Skim a stone. You get better with practice.';

  func(): void {
    const { caller } = this;
    if (caller.location !== this.game.startRoom) this.fail('The flat stones are by the jetty.');
    const skips = Number(caller.db.skips ?? 1) + 1;
    caller.db.skips = skips;
    caller.act(`$You() $conj(skim) a stone. It skips ${skips} times.`);
  }
}
