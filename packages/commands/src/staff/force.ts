import { BuildingCommand } from '../building/building-command.js';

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
