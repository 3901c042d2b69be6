// The hatch is for people, and moves at once. The docking door is for ships, and takes its time.
import { requireKind } from './fitting.js';
import { type Component, type Hull, isWorking, ofKind } from './hull.js';
import { refuse, type Space } from './space.js';

export type DoorStatus = 'Open' | 'Closed' | 'Opening' | 'Closing' | 'Not Present';

export function isMoored(hull: Hull): boolean {
  return hull.berth !== null || hull.links.some((id) => id !== null);
}

export function setHatch(space: Space, hull: Hull, isOpen: boolean): void {
  if (isOpen && !isMoored(hull)) refuse('There is only vacuum outside. Land, dock or link first.');
  if (hull.isHatchOpen !== isOpen) space.tell(hull, `The hatch ${isOpen ? 'opens' : 'closes'}.`);
  hull.isHatchOpen = isOpen;
}

export function doorStatus(hull: Hull): DoorStatus {
  const doors = ofKind(hull, 'docking door');
  const door = doors.find(isWorking) ?? doors[0];
  if (!door) return 'Not Present';
  if (door.dial > 0) return door.store >= door.type.rating ? 'Open' : 'Opening';
  return door.store > 0 ? 'Closing' : 'Closed';
}

export function setDoor(hull: Hull, isOpen: boolean): void {
  requireKind(hull, 'docking door').dial = Number(isOpen);
}

export function moveDoor(space: Space, hull: Hull, door: Component): void {
  const end = door.dial * door.type.rating;
  if (door.store === end || !isWorking(door)) return;
  door.store += Math.sign(end - door.store);
  if (door.store === end) space.tell(hull, `The docking door is ${end > 0 ? 'open' : 'closed'}.`);
}
