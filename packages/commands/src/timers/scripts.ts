import { type AnyScript, DefaultObject, escapeMarkup, Table } from '#core';
import { BuildingCommand } from '../building/building-command.js';
import { limited } from '../wording/lists.js';
import { shortDuration } from '../wording/durations.js';

const ACTIONS = ['start', 'pause', 'resume', 'stop', 'delete'] as const;

/** Lists and controls scripts. Changing one on an object needs that object's `edit` lock. */
export class CmdScripts extends BuildingCommand {
  override key = 'scripts';
  override aliases = ['script'];
  override switchOptions = ['add', ...ACTIONS];
  override help = `
    List scripts, add them, and control their timers.

    Usage:
      scripts [<thing> or <script>]
      scripts[/add] <thing> = <Typeclass>
      scripts/add <Typeclass>
      scripts/<action> <script>
      scripts/<action> <thing> = [<script>]

    A script is named by its #dbref, its key or its typeclass. The actions are
    start (from the beginning), pause, resume, stop and delete. With nothing after
    the =, the action is for all of the thing's scripts. Only admins can add or
    control a global script.
  `;

  override func(): void {
    const [action, extra] = this.switches;
    if (extra !== undefined || (action && !this.lhs)) this.failUsage();
    const chosen = ACTIONS.find((each) => each === action);
    if (chosen) return this.#control(chosen);
    if (action === 'add' || this.rhs) return this.#add();
    const named = this.lhs
      ? this.#named(this.game.scripts.everywhere(), this.lhs)
      : this.game.scripts.everywhere();
    this.#list(this.lhs && named.length === 0 ? this.findAnywhere(this.lhs).scripts.all() : named);
  }

  #list(scripts: readonly AnyScript[]): void {
    if (scripts.length === 0) return this.msg('There are no such scripts.');
    const { shown, note } = limited(scripts);
    const rows = shown.map((script) => [
      script.dbref,
      escapeMarkup(script.key),
      script.obj ? String(script.obj) : 'global',
      script.state,
      script.secondsLeft === null ? '-' : shortDuration(script.secondsLeft),
      script.repeatsLeft ?? '-',
    ]);
    this.msg(new Table({ headers: ['Dbref', 'Script', 'On', 'State', 'Next', 'Left'], rows }));
    if (note) this.msg(note);
  }

  #add(): void {
    const obj = this.rhs ? this.findAnywhere(this.lhs) : null;
    this.#checkControl(obj);
    const Class = this.game.scripts.findTypeclass(this.rhs || this.lhs);
    const script = (obj ?? this.game).scripts.add(Class);
    this.msg(`${String(script)} is ${script.state}${obj ? ` on ${this.label(obj)}` : ''}.`);
  }

  #control(action: (typeof ACTIONS)[number]): void {
    const among =
      this.rhs === null
        ? this.game.scripts.everywhere()
        : this.findAnywhere(this.lhs).scripts.all();
    const scripts = this.rhs === '' ? among : this.#named(among, this.rhs ?? this.lhs);
    if (scripts.length === 0) this.fail('There is no such script.');
    if (this.rhs === null && scripts.length > 1)
      this.fail(`${scripts.length} scripts have that name. Give a #dbref.`);
    for (const script of scripts) {
      this.#checkControl(script.obj);
      script[action]();
      this.msg(`${String(script)} is ${script.isDeleted ? 'deleted' : script.state}.`);
    }
  }

  #named(scripts: readonly AnyScript[], name: string): AnyScript[] {
    return scripts.filter(({ dbref, key, typeclass }) =>
      [dbref, key, typeclass].some((each) => each.toLowerCase() === name.toLowerCase()),
    );
  }

  #checkControl(obj: AnyScript['obj']): void {
    if (obj instanceof DefaultObject) this.requireAccess(obj, 'edit');
    else if (!this.caller.permissions.check('Admin'))
      this.fail('Only an admin may do that to a script that is not on an object.');
  }
}
