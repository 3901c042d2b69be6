import { read, ReadError } from '#alisp';
import { escapeMarkup, Refusal } from '#core';
import { EvEditor } from '#evmenu';
import type { ShipComputer } from '../objects/fixtures.js';
import { hullAround } from '../objects/space-object.js';
import { programsOn, saveProgram } from './programs.js';

/** What `program edit` opens. It is exported so that it has a stored name. */
export class ProgramEditor extends EvEditor<{ computer: ShipComputer | null; name: string }> {
  /** @internal */
  override isMarkup = false;

  /** Gives nothing if the computer has been destroyed since. */
  load(): string {
    const { computer, name } = this.state;
    return (computer && programsOn(computer).get(name)) ?? '';
  }

  /** Refuses someone who may no longer program the ship. */
  save(source: string): void {
    const { computer, name } = this.state;
    const ship = computer && hullAround(computer);
    if (!ship || ship !== hullAround(this.caller) || !ship.access(this.caller, 'program')) {
      throw new Refusal('You can no longer program that computer. Type :q! to leave.');
    }
    saveProgram(computer, name, source);
    try {
      read(source);
    } catch (error) {
      // Unfinished work is worth saving too.
      if (!(error instanceof ReadError)) throw error;
      this.msg(`It will not load as it is. ${escapeMarkup(error.message)}`);
    }
  }
}
