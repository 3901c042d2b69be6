import { BuildingCommand } from './building-command.js';

/** Shows or sets `obj.home`. With none, the start room is its home. */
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
    const obj = this.requireAccess(
      this.findAnywhere(this.lhs || this.failUsage()),
      this.rhs ? 'edit' : 'examine',
    );
    if (this.rhs) obj.home = this.requireDestination(this.findAnywhere(this.rhs));
    this.msg(`The home of ${this.label(obj)} is ${this.label(obj.home ?? this.game.startRoom)}.`);
  }
}
