import { BuildingCommand } from './building-command.js';

export class CmdSetHome extends BuildingCommand {
  override key = 'sethome';
  override locks = 'cmd:perm(sethome) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Say where something goes if the place that it is in is destroyed.

    Usage:
      sethome <thing> [= <place>]
  `;

  override func(): void {
    const obj = this.require(
      this.findAnywhere(this.lhs || this.failUsage()),
      this.rhs ? 'edit' : 'examine',
    );
    if (this.rhs) obj.home = this.checkDestination(this.findAnywhere(this.rhs));
    this.msg(`The home of ${this.label(obj)} is ${this.label(obj.home ?? this.game.startRoom)}.`);
  }
}
