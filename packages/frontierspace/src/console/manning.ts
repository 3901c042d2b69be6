// The console remembers who is at it, and that person has the console's cmdset. Either can be taken
// away behind our back, so a console counts as manned only while both hold.
import type { DefaultObject } from '#core';
import { ShipConsole } from '../objects/fixtures.js';

/** The cmdset goes by its key here, since its commands import this file. */
export const CONSOLE_SET = 'ShipConsole';

export function mannedConsole(character: DefaultObject): ShipConsole | undefined {
  if (!character.cmdset.has(CONSOLE_SET)) return undefined;
  return character.location?.contents.find(
    (each): each is ShipConsole => each instanceof ShipConsole && each.operator === character,
  );
}

/** `room` is where the console is, for someone who has just walked out of it. */
export function leaveConsole(character: DefaultObject, room = character.location): void {
  if (character.isDeleted || !character.cmdset.has(CONSOLE_SET)) return;
  character.cmdset.remove(CONSOLE_SET);
  for (const each of room?.contents ?? []) {
    if (each instanceof ShipConsole && each.db.operator === character) each.db.operator = null;
  }
}
