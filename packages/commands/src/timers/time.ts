import { type Actor, MuxCommand, Table } from '#core';
import { shortDuration } from '../wording/durations.js';

/** Shows game time, and real time in the player's own zone. */
export class CmdTime extends MuxCommand<Actor> {
  override key = 'time';
  override aliases = ['uptime'];
  override help = `
    Show the time, in the game and outside it.

    Usage:
      time
  `;

  override func(): void {
    const { time } = this.game;
    const format = 'cccc d LLLL yyyy, HH:mm:ss';
    const rows = [
      ['Game time', time.now().toFormat(format)],
      ['Game speed', `${time.factor} x real time`],
      [
        'Real time',
        time
          .realNow()
          .setZone(this.account?.preferences.timeZone ?? 'UTC')
          .toFormat(`${format} ZZZZ`),
      ],
      ['Up for', shortDuration(time.uptime.as('seconds'))],
      ['Run in all', shortDuration(time.runtime.as('seconds'))],
    ];
    this.msg(new Table({ rows, border: 'none' }));
  }
}
