import { BuildingCommand } from './building-command.js';

export class CmdCreate extends BuildingCommand {
  override key = 'create';
  override switchOptions = ['drop'];
  override help = `
    Make things, in your hands or on the floor.

    Usage:
      create[/drop] <name>[;<alias>...][:<Typeclass>][, <name>...]

    Example:
      create/drop brass lamp;light, red button:Button
  `;

  override func(): void {
    if (!this.args) this.failUsage();
    const place = this.switches.includes('drop') ? this.here : this.caller;
    for (const text of this.args.split(',')) {
      this.msg(`Created ${this.label(this.build(this.blueprint(text, 'object'), place))}.`);
    }
  }
}
