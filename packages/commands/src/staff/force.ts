import { BuildingCommand } from '../building/building-command.js';

/** Calls `executeCmd` on something that the caller may edit, so it acts with its own rights. */
export class CmdForce extends BuildingCommand {
  override key = 'force';
  override category = 'Admin';
  override switchOptions: string[] = [];
  override help = `
    Make someone or something run a command.

    Usage:
      force <thing> = <command>

    You must be allowed to edit it, and it must not rank above you.
  `;

  override func(): void {
    if (!this.lhs || !this.rhs) this.failUsage();
    const target = this.findEditable(this.lhs);
    const isDone = target.executeCmd(this.rhs);
    this.msg(isDone ? `Forced ${this.label(target)}.` : `${this.label(target)} could not do that.`);
  }
}
