// Ships fly where they point. Linked hulls move as one, and carry whatever is docked with them.
import { cargoMass } from './cargo.js';
import { approach, checkedHeading, travel, turn } from './geometry.js';
import { type Hull, isWreck, ordered, strength, working } from './hull.js';
import type { Propulsion } from './power.js';
import { refuse, type Space, sum } from './space.js';

/** In metres a second. It is multiplied by the cube of the warp factor. */
const WARP_ONE = 100_000;

export function steer(hull: Hull, bearing: number, mark: number): void {
  const heading = checkedHeading(bearing, mark);
  if (isWreck(hull) || hull.class.turnRate === 0) refuse(`${hull.name} cannot turn.`);
  hull.desiredHeading = heading;
}

/** The hull and all that are linked to it, however indirectly, each once. */
export function linkedGroup(space: Space, hull: Hull): Hull[] {
  const group = [hull];
  for (const member of group) {
    for (const id of member.links) {
      const other = id === null ? undefined : space.get(id);
      if (other && !group.includes(other)) group.push(other);
    }
  }
  return group;
}

export function guestsOf(space: Space, hull: Hull): Hull[] {
  return hull.ports.flatMap((id) => (id === null ? [] : (space.get(id) ?? [])));
}

/** In kilograms: all that its engines have to push. */
export function totalMass(space: Space, hull: Hull): number {
  const own = (each: Hull): number =>
    each.class.mass + sum(each.components, (part) => part.type.mass + cargoMass(space, part));
  return sum(linkedGroup(space, hull), (each) => own(each) + sum(guestsOf(space, each), own));
}

/** In metres a second, each second, with its working engines at full power. */
export function acceleration(space: Space, hull: Hull): number {
  return (sum(working(hull, 'engine'), strength) * 1000) / totalMass(space, hull);
}

export function trueSpeed(hull: Hull): number {
  return hull.speed + WARP_ONE * hull.warp ** 3;
}

/** Moves a linked group on by one second. The member that wants to go fastest tows the rest. */
export function fly(space: Space, group: Hull[], drives: ReadonlyMap<Hull, Propulsion>): void {
  const haste = (hull: Hull): number =>
    (drives.get(hull)?.warp ?? 0) * 1e9 +
    (working(hull, 'engine').length > 0 ? ordered(hull, 'engine') : -1);
  const lead = group.reduce((best, each) => (haste(each) > haste(best) ? each : best));
  const { kilonewtons = 0, warp = 0 } = drives.get(lead) ?? {};

  if (kilonewtons > 0) {
    const gain = (kilonewtons * 1000) / totalMass(space, lead);
    lead.heading = turn(lead.heading, lead.desiredHeading, lead.class.turnRate);
    lead.speed = approach(lead.speed, ordered(lead, 'engine'), gain);
  }
  const wasAtWarp = lead.warp > 0;
  lead.warp = warp;
  const km = trueSpeed(lead) / 1000;

  for (const member of group) {
    if (km > 0) member.position = travel(member.position, lead.heading, km);
    member.heading = lead.heading;
    keepPace(member, lead);
    if (wasAtWarp !== warp > 0) {
      space.tell(member, `${member.name} ${wasAtWarp ? 'drops out of' : 'goes to'} warp.`);
    }
    for (const guest of guestsOf(space, member)) {
      guest.position = member.position;
      keepPace(guest, lead);
    }
  }
}

function keepPace(hull: Hull, lead: Hull): void {
  hull.speed = lead.speed;
  hull.warp = lead.warp;
}
