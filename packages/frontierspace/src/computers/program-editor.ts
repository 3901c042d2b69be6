import { read, ReadError } from '#alisp';
import { escapeMarkup, Refusal } from '#core';
import { EvEditor } from '#evmenu';
import type { ShipComputer } from '../objects/fixtures.js';
import { hullAround } from '../objects/space-object.js';
import { programsOn, saveProgram } from './programs.js';

/** `computer` reads as null if it is destroyed while the editor is open. */
export class ProgramEditor extends EvEditor<{ computer: ShipComputer | null; name: string }> {
  override isMarkup = false;

  load(): string {
    const { computer, name } = this.state;
    return (computer && programsOn(computer).get(name)) ?? '';
  }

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
