import type { ArgumentParser } from '#unix-command';
import { FlaggedCommand } from './flagged-command.js';

/** Makes a room that the caller owns, of the class `typeclasses.room` unless told another. */
export class CmdDig extends FlaggedCommand {
  override key = 'dig';
  override locks = 'cmd:perm(dig) or perm(Builder)';
  override switchOptions = ['teleport'];
  override help = `
    Make a room, and exits to and from it.

    Usage:
      dig[/teleport] <room> [= <exit there>[, <exit back>]]

    Each name can be followed by ;aliases and by :Typeclass.

    Example:
      dig Kitchen = north;n, south;s
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('name', { nargs: '+', help: 'what to call the room' })
      .addArgument('-e', '--exit', { metavar: 'NAME', help: 'an exit from here to there' })
      .addArgument('-b', '--back', { metavar: 'NAME', help: 'an exit from there to here' })
      .addArgument('-d', '--desc', { metavar: 'TEXT', help: 'its description' })
      .addArgument('--type', { metavar: 'TYPECLASS', help: 'its typeclass' })
      .addArgument('-t', '--teleport', { action: 'storeTrue', help: 'go there' });
  }

  protected fromSwitches(): CmdDig['opts'] {
    if (!this.lhs || this.rhsList.length > 2) this.failUsage();
    const [exit, back] = this.rhsList;
    return {
      name: [this.lhs],
      exit,
      back,
      desc: undefined,
      type: undefined,
      teleport: this.hasSwitch('teleport'),
    };
  }

  override func(): void {
    const { name, exit, back, desc, type, teleport } = this.opts;
    const room = this.build(this.readBlueprint(name.join(' '), 'room', type), null);
    if (desc) room.db.desc = desc;
    this.msg(`Dug ${this.label(room)}.`);
    if (exit) this.buildExit(exit, this.here, room);
    if (back) this.buildExit(back, room, this.here);
    if (teleport) this.caller.moveTo(room, { moveType: 'teleport' });
  }
}
