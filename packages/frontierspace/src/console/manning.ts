// The console remembers who is at it, and that person has the console's cmdset. Either can be taken
// away behind our back, so a console counts as manned only while both hold.
import type { DefaultObject } from '#core';
import { ShipConsole } from '../objects/fixtures.js';
import { ConsoleCmdSet } from './console-cmdset.js';

export function mannedConsole(character: DefaultObject): ShipConsole | undefined {
  if (!character.cmdset.has(ConsoleCmdSet)) return undefined;
  return character.location?.contents.find(
    (each): each is ShipConsole => each instanceof ShipConsole && each.operator === character,
  );
}

export function takeConsole(character: DefaultObject, console: ShipConsole): void {
  console.db.operator = character;
  if (!character.cmdset.has(ConsoleCmdSet)) character.cmdset.add(ConsoleCmdSet, { persistent: true });
}

/** `room` is where the console is, for someone who has just walked out of it. */
export function leaveConsole(character: DefaultObject, room = character.location): void {
  if (character.isDeleted || !character.cmdset.has(ConsoleCmdSet)) return;
  character.cmdset.remove(ConsoleCmdSet);
  for (const each of room?.contents ?? []) {
    if (each instanceof ShipConsole && each.db.operator === character) delete each.db.operator;
  }
}
