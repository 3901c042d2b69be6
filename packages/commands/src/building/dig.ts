import { BuildingCommand } from './building-command.js';

export class CmdDig extends BuildingCommand {
  override key = 'dig';
  override switchOptions = ['teleport'];
  override help = `
    Make a room, and exits to and from it.

    Usage:
      dig[/teleport] <room> [= <exit there>[, <exit back>]]

    Each name can be followed by ;aliases and by :Typeclass. With /teleport you go to the new room.

    Example:
      dig Kitchen = north;n, south;s
  `;

  override func(): void {
    if (!this.lhs || this.rhsList.length > 2) this.failUsage();
    const [there, back] = this.rhsList;
    const room = this.build(this.blueprint(this.lhs, 'room'), null);
    this.msg(`Dug ${this.label(room)}.`);
    if (there) this.buildExit(this.blueprint(there, 'exit'), this.here, room);
    if (back) this.buildExit(this.blueprint(back, 'exit'), room, this.here);
    if (this.switches.includes('teleport')) this.caller.moveTo(room, { moveType: 'teleport' });
  }
}
