import { type Actor, Table } from '#core';
import { shortDuration } from '../wording/durations.js';
import { StaffCommand } from './staff-command.js';

/** Shows the server process's memory and CPU time, and the size of the world. */
export class CmdServer extends StaffCommand<Actor> {
  override key = 'server';
  override aliases = ['serverload'];
  override category = 'System';
  override locks = 'cmd:perm(Developer)';
  override help = `
    Show how the server is doing.

    Usage:
      server
  `;

  override func(): void {
    const { game } = this;
    const { rss, heapUsed } = process.memoryUsage();
    const { user, system } = process.cpuUsage();
    const megabytes = (bytes: number): string => `${Math.round(bytes / 1024 / 1024)} MB`;
    const rows = [
      ['Process', `${process.pid}, on Node ${process.versions.node}`],
      [
        'Up for',
        `${shortDuration(game.time.uptime.as('seconds'))}; this process ${shortDuration(process.uptime())}`,
      ],
      ['CPU time', shortDuration((user + system) / 1e6)],
      ['Memory', `${megabytes(rss)}, of which heap ${megabytes(heapUsed)}`],
      ['Database', game.config.database.url.startsWith('sqlite') ? 'SQLite' : 'PostgreSQL'],
      ['Connections', game.connections.length],
      ['Objects', game.objects.all().length],
      ['Scripts', game.scripts.everywhere().length],
      ['Tasks', game.tasks.length],
    ];
    this.msg(new Table({ rows, border: 'none' }));
  }
}
