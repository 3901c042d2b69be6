import type { Hull } from '../simulation/hull.js';
import { setCallSign, setTransponder, transponderCode } from '../simulation/sensors.js';
import type { GameSpace } from '../world/game-space.js';
import { ConsoleCommand } from './console-command.js';

export class CmdTransponder extends ConsoleCommand {
  override key = 'transponder';
  override help = `
    The transponder tells others your name, and doubles how far off they can see you.

    Usage:
      transponder [on or off]
      transponder code [<call sign>]
  `;

  protected operate(_space: GameSpace, hull: Hull): void {
    const code = /^code(?: +(.*))?$/i.exec(this.line);
    if (code) setCallSign(hull, code[1] ?? '');
    else if (this.line) setTransponder(hull, this.either('on', 'off'));
    const state = hull.isTransponderOn ? 'on' : 'off';
    this.report(`The transponder is ${state}. Its code is ${transponderCode(hull)}.`);
  }
}
