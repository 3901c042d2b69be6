import { escapeMarkup, Table } from '#core';
import { localTime } from '../wording/times.js';
import { StaffCommand } from './staff-command.js';

/** A census of the objects that the caller can see. */
export class CmdObjects extends StaffCommand {
  override key = 'objects';
  override aliases = ['listobjects', 'stats'];
  override category = 'System';
  override locks = 'cmd:perm(Builder)';
  override help = `
    Count the objects of each typeclass, and list the newest.

    Usage:
      objects [<how many>]
  `;

  override func(): void {
    if (!/^\d{0,3}$/.test(this.args)) this.failUsage();
    const all = this.game.objects.all().filter((obj) => this.caller.canSee(obj));
    const counts = new Map<string, number>();
    for (const { typeclass } of all) counts.set(typeclass, (counts.get(typeclass) ?? 0) + 1);
    const totals = [...counts]
      .sort(([, a], [, b]) => b - a)
      .map(([name, count]) => [escapeMarkup(name), count]);
    this.msg(
      new Table({
        headers: ['Typeclass', 'Objects'],
        rows: [...totals, ['All', all.length]],
        align: ['left', 'right'],
      }),
    );

    const rows = all
      .slice(-(Number(this.args) || 10))
      .map((obj) => [
        String(obj),
        escapeMarkup(obj.typeclass),
        localTime(obj.created, this.account),
      ]);
    this.msg(new Table({ headers: ['Newest', 'Typeclass', 'Made'], rows }));
  }
}
