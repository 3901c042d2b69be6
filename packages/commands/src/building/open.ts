import { BuildingCommand } from './building-command.js';

export class CmdOpen extends BuildingCommand {
  override key = 'open';
  override help = `
    Make an exit from here to a room that exists.

    Usage:
      open <exit>[, <exit back>] = <room>

    Each exit's name can be followed by ;aliases and by :Typeclass.

    Example:
      open trapdoor;down, ladder;up = Cellar
  `;

  override func(): void {
    const [there, back, extra] = this.lhsList;
    if (!there || !this.rhs || extra !== undefined) this.failUsage();
    const room = this.findAnywhere(this.rhs);
    this.buildExit(this.blueprint(there, 'exit'), this.here, room);
    if (back) this.buildExit(this.blueprint(back, 'exit'), room, this.here);
  }
}
