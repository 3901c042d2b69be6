import { type Actor, escapeMarkup, MuxCommand, Table } from '#core';
import { shortDuration } from '../wording/durations.js';

/** Lists the tickers by interval and method. To stop one, there is `CmdTasks`. */
export class CmdTickers extends MuxCommand<Actor> {
  override key = 'tickers';
  override category = 'System';
  override locks = 'cmd:perm(Builder)';
  override help = `
    List the shared tickers, and what is subscribed to each.

    Usage:
      tickers
  `;

  override func(): void {
    const groups = new Map<string, { every: number; key: string; targets: string[] }>();
    for (const { everySeconds: every, key, target } of this.game.tasks) {
      if (every === null) continue;
      const group = groups.get(`${every} ${key}`) ?? { every, key, targets: [] };
      groups.set(`${every} ${key}`, group);
      group.targets.push(target ? String(target) : 'the game');
    }
    if (groups.size === 0) this.fail('Nothing is subscribed to a ticker.');
    const rows = [...groups.values()]
      .sort((a, b) => a.every - b.every)
      .map(({ every, key, targets }) => [
        Number.isInteger(every) ? shortDuration(every) : `${every}s`,
        escapeMarkup(key || '(a function)'),
        targets.slice(0, 3).join(', ') +
          (targets.length > 3 ? ` and ${targets.length - 3} more` : ''),
      ]);
    this.msg(new Table({ headers: ['Every', 'Calls', 'On'], rows }));
  }
}
