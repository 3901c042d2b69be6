import { BuildingCommand } from './building-command.js';

export class CmdDesc extends BuildingCommand {
  override key = 'desc';
  override aliases = ['describe'];
  override switchOptions: string[] = [];
  override help = `
    Describe something, or the room that you are in.

    Usage:
      desc [<thing> =] <description>
  `;

  override func(): void {
    if (!this.args) this.failUsage();
    const obj = this.require(this.rhs === null ? this.here : this.find(this.lhs), 'edit');
    obj.db.desc = (this.rhs ?? this.args) || undefined;
    this.msg(`Described ${this.label(obj)}.`);
  }
}
