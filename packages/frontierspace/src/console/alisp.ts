import type { Hull } from '../simulation/hull.js';
import type { GameSpace } from '../world/game-space.js';
import { ComputerCommand } from './computer-command.js';

export class CmdAlisp extends ComputerCommand {
  override key = 'alisp';
  override argRegex = /^[\s(]|^$/;
  override help = `
    Evaluate ALisp on the ship's computer, and show the result.

    Usage:
      alisp <expression>

    For example: alisp (space:name)

    What you define is kept. A line that ends in an error changes nothing. See
    "help operators", "help callbacks" and "help program".
  `;

  protected operate(space: GameSpace, hull: Hull): void {
    this.report(this.evaluate(this.device(space, hull), hull, this.line || this.failUsage()));
  }
}
