import { type Actor, escapeMarkup, Table, type Task } from '#core';
import { StaffCommand } from '../staff/staff-command.js';
import { shortDuration } from '../wording/durations.js';
import { limited } from '../wording/lists.js';

const ACTIONS = { pause: 'paused', resume: 'resumed', cancel: 'cancelled' } as const;

/** Lists and controls `game.tasks`, which are the timers that are not scripts. */
export class CmdTasks extends StaffCommand<Actor> {
  override key = 'tasks';
  override aliases = ['task', 'delays'];
  override category = 'System';
  override locks = 'cmd:perm(Developer)';
  override switchOptions = Object.keys(ACTIONS);
  override help = `
    List or control the waiting delays, tickers, clock events and monitors.

    Usage:
      tasks [<name>]
      tasks/pause, /resume or /cancel <number or name>

    The name is that of the method which the task calls.
  `;

  override func(): void {
    const [action] = this.switches as (keyof typeof ACTIONS)[];
    if (action && !this.args) this.failUsage();
    const tasks = this.game.tasks.filter(({ number, key }) =>
      ['', String(number), key].includes(this.args),
    );
    if (tasks.length === 0) this.fail('There are no such tasks.');
    if (!action) return this.#list(tasks);
    for (const task of tasks) task[action]();
    this.msg(
      `${tasks.length === 1 ? 'The task is' : `${tasks.length} tasks are`} ${ACTIONS[action]}.`,
    );
  }

  #list(tasks: readonly Task[]): void {
    const { shown, note } = limited(tasks);
    const rows = shown.map((task) => [
      task.number,
      task.type,
      escapeMarkup(task.key || '(a function)'),
      task.target ? String(task.target) : '-',
      (task.secondsLeft === null ? '-' : shortDuration(task.secondsLeft)) +
        (task.isPaused ? ', paused' : ''),
      task.isPersistent ? 'yes' : 'no',
    ]);
    this.msg(new Table({ headers: ['No.', 'Type', 'Calls', 'On', 'Next', 'Saved'], rows }));
    if (note) this.msg(note);
  }
}
