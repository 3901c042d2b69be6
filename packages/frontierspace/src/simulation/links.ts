// Linked hulls are clamped side by side. They fly as one, and share their callbacks.
import { castOff, checkApproach } from './berths.js';
import { isMoored } from './doors.js';
import type { Hull } from './hull.js';
import { guestsOf, linkedGroup } from './motion.js';
import { nameOf } from './sensors.js';
import { refuse, type Space, wholeWithin } from './space.js';

const MAX_LINKED = 8;

export function link(space: Space, hull: Hull, other: Hull): void {
  checkApproach(hull, other);
  if (hull.links.includes(other.id)) refuse(`${hull.name} is linked to ${other.name} already.`);
  // This is how a ship says no. A wreck has no say.
  if (!other.isTransponderOn && other.integrity > 0) {
    refuse('The clamps need its transponder to be on.');
  }
  if (!hull.links.includes(null)) refuse(`${hull.name} has no free link point.`);
  if (!other.links.includes(null)) refuse(`${nameOf(other)} has no free link point.`);
  if (new Set([...linkedGroup(space, hull), ...linkedGroup(space, other)]).size > MAX_LINKED) {
    refuse(`At most ${MAX_LINKED} hulls can be linked together.`);
  }
  hull.links[hull.links.indexOf(null)] = other.id;
  other.links[other.links.indexOf(null)] = hull.id;
  for (const each of [hull, other]) space.tell(each, `${hull.name} links to ${other.name}.`);
}

/** `point` is counted from 1. */
export function unlink(space: Space, hull: Hull, point: number): void {
  if (hull.links.length === 0) refuse(`${hull.name} has no link points.`);
  const id =
    hull.links[wholeWithin('The link point', point, 1, hull.links.length) - 1] ??
    refuse(`Nothing is linked at point ${point}.`);
  release(space, hull, id);
  const other = space.get(id);
  if (other) release(space, other, hull.id);
}

/** Parts a hull from its berth, its guests and its links. */
export function cutLoose(space: Space, hull: Hull): void {
  castOff(space, hull);
  for (const guest of guestsOf(space, hull)) {
    if (guest.berth?.host === hull.id) castOff(space, guest);
  }
  for (const [index, id] of hull.links.entries()) if (id !== null) unlink(space, hull, index + 1);
}

/** Drops each tie that the hull at the other end does not return, because it is gone or is new. */
export function dropLooseEnds(space: Space, hull: Hull): void {
  if (hull.berth) {
    const { port } = hull.berth;
    const host = space.get(hull.berth.host);
    if (!host || (port !== null && host.ports[port] !== hull.id)) castOff(space, hull);
  }
  for (const [port, id] of hull.ports.entries()) {
    if (id !== null && space.get(id)?.berth?.host !== hull.id) hull.ports[port] = null;
  }
  for (const id of hull.links) {
    if (id !== null && !space.get(id)?.links.includes(hull.id)) release(space, hull, id);
  }
}

function release(space: Space, hull: Hull, id: number): void {
  const point = hull.links.indexOf(id);
  if (point < 0) return;
  hull.links[point] = null;
  hull.isHatchOpen &&= isMoored(hull);
  space.tell(hull, `The clamps at link point ${point + 1} let go.`);
}
