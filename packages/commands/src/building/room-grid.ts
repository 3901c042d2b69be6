import type { DefaultObject } from '#core';
import { type Direction, directionOf } from './compass.js';

/** A room's place on a map. East and south are positive. */
interface PlacedRoom {
  readonly room: DefaultObject;
  readonly x: number;
  readonly y: number;
  /** The step that each compass exit takes. */
  readonly ways: (readonly [dx: number, dy: number])[];
  readonly up: boolean;
  readonly down: boolean;
  /** The exit by which it was reached. */
  readonly by: DefaultObject | null;
}

/** Lays out the rooms that `looker` could see from `start`, going through the exits that `opens`. */
export function placeRooms(
  start: DefaultObject,
  looker: DefaultObject,
  radius: number,
  opens: (exit: DefaultObject) => boolean = () => true,
): PlacedRoom[] {
  const found = new Map([[start, { x: 0, y: 0, by: null as DefaultObject | null }]]);
  const taken = new Set(['0,0']);
  const placed: PlacedRoom[] = [];

  // Nearest first, so where a world does not fit a grid, it is the far rooms that are left off.
  for (const [room, { x, y, by }] of found) {
    const directions: Direction[] = [];
    for (const exit of room.exits) {
      const [direction, to] = [directionOf(exit), exit.destination];
      if (!direction || !to || !looker.canSee(exit)) continue;
      directions.push(direction);
      if (!direction.step) continue;
      const next = { x: x + direction.step[0], y: y + direction.step[1], by: exit };
      const cell = `${next.x},${next.y}`;
      const isFree = !taken.has(cell) && Math.max(Math.abs(next.x), Math.abs(next.y)) <= radius;
      if (!isFree || found.has(to) || !looker.canSee(to) || !opens(exit)) continue;
      found.set(to, next);
      taken.add(cell);
    }
    const leads = (name: string): boolean => directions.some((each) => each.name === name);
    const ways = directions.flatMap(({ step }) => (step ? [step] : []));
    placed.push({ room, x, y, by, ways, up: leads('up'), down: leads('down') });
  }
  return placed;
}
