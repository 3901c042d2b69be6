import type { ArgumentParser } from '#unix-command';
import { type Direction, directionNamed, DIRECTIONS } from './compass.js';
import { FlaggedCommand } from './flagged-command.js';

const SHORT_NAMES = DIRECTIONS.map(({ short }) => short).join(', ');

/** Digs as `CmdDig` does, and names both exits from one compass direction. */
export class CmdTunnel extends FlaggedCommand {
  override key = 'tunnel';
  override aliases = ['tun'];
  override locks = 'cmd:perm(tunnel) or perm(Builder)';
  override switchOptions = ['oneway', 'teleport'];
  override help = `
    Dig a room in a compass direction, with exits both ways.

    Usage:
      tunnel[/oneway][/teleport] <direction>[:<exit Typeclass>] [= <room>]

    The directions are ${SHORT_NAMES}.
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('direction', { help: 'such as n, sw or up' })
      .addArgument('name', { nargs: '*', help: 'what to call the room' })
      .addArgument('-o', '--oneway', { action: 'storeTrue', help: 'make no way back' })
      .addArgument('--type', { metavar: 'TYPECLASS', help: "the room's typeclass" })
      .addArgument('-t', '--teleport', { action: 'storeTrue', help: 'go there' });
  }

  protected fromSwitches(): CmdTunnel['opts'] {
    const direction = this.lhs || this.failUsage();
    return {
      direction,
      name: this.rhs ? [this.rhs] : [],
      type: undefined,
      oneway: this.hasSwitch('oneway'),
      teleport: this.hasSwitch('teleport'),
    };
  }

  override func(): void {
    const { direction, name, type, oneway, teleport } = this.opts;
    const [way = '', ...exitType] = direction.split(':');
    const there =
      directionNamed(way.trim().replace(/^i$/i, 'in')) ??
      this.fail(`The directions are ${SHORT_NAMES}.`);
    const exit = ({ name: long, short }: Direction): string =>
      [long === short ? long : `${long};${short}`, ...exitType].join(':');

    const room = this.build(
      this.readBlueprint(name.join(' ') || 'An unnamed place', 'room', type),
      null,
    );
    this.msg(`Dug ${this.label(room)}.`);
    this.buildExit(exit(there), this.here, room);
    if (!oneway) this.buildExit(exit(directionNamed(there.opposite) ?? there), room, this.here);
    if (teleport) this.caller.moveTo(room, { moveType: 'teleport' });
  }
}
