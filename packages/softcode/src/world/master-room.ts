import type { DefaultObject, Game } from '#core';
import { isStaffCode } from './rights.js';
import { Slot } from './storage.js';

export const masterRoom = new Slot<DefaultObject>('master room');

/** The objects whose code applies everywhere. What a player leaves in the master room is not one. */
export function globalObjects(game: Game): DefaultObject[] {
  const master = masterRoom.get(game);
  return master ? [master, ...master.contents].filter(isStaffCode) : [];
}
