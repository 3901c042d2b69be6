import { BuildingCommand } from './building-command.js';

/** Shows or sets an exit's `destination`, which must pass that place's `teleport_here` lock. */
export class CmdLink extends BuildingCommand {
  override key = 'link';
  override locks = 'cmd:perm(link) or perm(Builder)';
  override switchOptions = ['twoway'];
  override help = `
    Say where an exit leads.

    Usage:
      link <exit> [= <room>]
      link/twoway <exit> = <other exit>

    With /twoway, each exit leads to where the other is.
  `;

  override func(): void {
    const exit = this.findAnywhere(this.lhs || this.failUsage());
    if (!exit.isExit)
      this.fail(`${this.label(exit)} is not an exit. To change where it belongs, use sethome.`);
    this.requireAccess(exit, this.rhs === null ? 'examine' : 'edit');
    if (this.switches.includes('twoway')) {
      const other = this.findEditable(this.rhs || this.failUsage());
      if (!other.isExit || !exit.location || !other.location)
        this.fail('Both must be exits that are somewhere.');
      [exit.destination, other.destination] = [
        this.requireDestination(other.location),
        this.requireDestination(exit.location),
      ];
    } else if (this.rhs !== null)
      exit.destination = this.rhs ? this.requireDestination(this.findAnywhere(this.rhs)) : null;
    this.msg(
      `${this.label(exit)} leads ${exit.destination ? `to ${this.label(exit.destination)}` : 'nowhere'}.`,
    );
  }
}
