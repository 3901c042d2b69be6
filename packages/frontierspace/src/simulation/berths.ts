// Landing on planets and docking with other hulls, and leaving again.
import { doorStatus } from './doors.js';
import { requireKind } from './fitting.js';
import { checkedHeading, distance, type Heading, travel } from './geometry.js';
import { type Hull, isWreck, ofKind, working } from './hull.js';
import { nameOf } from './sensors.js';
import { refuse, type Space, within } from './space.js';

/** How near, in kilometres, and how slow, in metres a second, a ship must be to land, dock or link. */
export const APPROACH_KM = 2;
export const APPROACH_SPEED = 100;
const LAUNCH_KM = 1;

export function land(space: Space, hull: Hull, planet: Hull): void {
  if (planet.class.kind !== 'planet') refuse(`${nameOf(planet)} is no planet. Try docking.`);
  checkApproach(hull, planet);
  moor(space, hull, planet);
}

export function dock(space: Space, hull: Hull, host: Hull): void {
  if (host.class.kind === 'planet') refuse(`${nameOf(host)} is a planet. Try landing.`);
  checkApproach(hull, host);
  if (host.ports.length > 0 && doorStatus(host) !== 'Open') {
    refuse(`The docking door of ${nameOf(host)} is not open.`);
  }
  moor(space, hull, host);
}

/** Berths a hull from wherever it is. Builders come straight here. */
export function moor(space: Space, hull: Hull, host: Hull): void {
  const isLanding = host.class.kind === 'planet';
  const port = isLanding ? null : host.ports.indexOf(null);
  if (hull.class.kind !== 'ship' || host === hull) refuse(`${hull.name} cannot berth there.`);
  if (hull.links.some((id) => id !== null)) refuse('Unlink first.');
  if (isLanding && !hull.class.canLand) refuse(`A ${hull.class.key} is not built to land.`);
  if (port === -1 || isWreck(host)) refuse(`${nameOf(host)} has no free docking port.`);
  // Hulls nest only one deep, so none can ever end up inside itself.
  if (!isLanding && (host.berth || hull.ports.some((id) => id !== null))) {
    refuse('A ship cannot be docked and have ships docked with it at once.');
  }

  hull.berth = { host: host.id, port };
  hull.position = host.position;
  halt(hull);
  if (port === null) {
    space.tell(hull, `${hull.name} lands on ${host.name}.`);
    return space.signal(hull, 'on-land', host.name);
  }
  host.ports[port] = hull.id;
  for (const [each, other] of [
    [hull, host],
    [host, hull],
  ] as const) {
    space.tell(each, `${hull.name} docks with ${host.name} at port ${port + 1}.`);
    space.signal(each, 'on-dock', other.name, port + 1);
  }
}

export function checkCanLand(hull: Hull): void {
  if (!hull.class.canLand) refuse(`A ${hull.class.key} is not built to land.`);
  if (hull.berth || hull.links.some((id) => id !== null)) refuse(`${hull.name} is not free.`);
  requireKind(hull, 'engine');
}

export function checkCanLaunch(hull: Hull): void {
  if (!hull.berth) refuse(`${hull.name} is in flight already.`);
  if (hull.berth.port !== null) refuse(`${hull.name} is docked. Try undocking.`);
  checkReady(hull);
}

export function launch(space: Space, hull: Hull, [bearing, mark]: Heading, speed = 0): void {
  const heading = checkedHeading(bearing, mark);
  within('The speed', speed, 0, hull.class.topSpeed);
  checkCanLaunch(hull);
  const from = (hull.berth && space.get(hull.berth.host)?.name) ?? 'the ground';
  hull.berth = null;
  hull.heading = hull.desiredHeading = heading;
  hull.position = travel(hull.position, heading, LAUNCH_KM);
  for (const engine of ofKind(hull, 'engine')) engine.dial = speed;
  space.tell(hull, `${hull.name} lifts off from ${from}.`);
  space.signal(hull, 'on-launch', from);
}

export function undock(space: Space, hull: Hull): void {
  if (!hull.berth) refuse(`${hull.name} is not docked.`);
  if (hull.berth.port === null) refuse(`${hull.name} is on the ground. Try launching.`);
  checkReady(hull);
  const host = space.get(hull.berth.host);
  // A door that has failed can be cranked by hand, or its guests would be there for ever.
  if (host && working(host, 'docking door').length > 0 && doorStatus(host) !== 'Open') {
    refuse(`The docking door of ${host.name} is not open.`);
  }
  if (host && host.warp > 0) refuse(`${host.name} is at warp.`);
  if (host?.berth) refuse(`${host.name} is on the ground.`);
  castOff(space, hull);
}

/** Frees a hull from its berth, ready or not. */
export function castOff(space: Space, hull: Hull): void {
  if (!hull.berth) return;
  const { port } = hull.berth;
  const host = space.get(hull.berth.host);
  hull.berth = null;
  hull.isHatchOpen = false;
  if (!host || port === null || host.ports[port] !== hull.id) {
    return space.tell(hull, `${hull.name} is adrift.`);
  }
  host.ports[port] = null;
  for (const each of [hull, host]) {
    space.tell(each, `${hull.name} undocks from ${host.name}.`);
    space.signal(each, 'on-undock', (each === hull ? host : hull).name, port + 1);
  }
}

export function checkApproach(hull: Hull, other: Hull): void {
  if (hull.berth) refuse(`${hull.name} is not in flight.`);
  requireKind(hull, 'engine');
  const km = distance(hull.position, other.position);
  if (km > APPROACH_KM) {
    refuse(`${nameOf(other)} is ${km.toFixed(1)} km away. Come within ${APPROACH_KM} km.`);
  }
  for (const each of [hull, other]) {
    if (each.speed > APPROACH_SPEED || each.warp > 0) {
      refuse(`${each === hull ? hull.name : nameOf(each)} must slow to ${APPROACH_SPEED} m/s.`);
    }
  }
}

/** Takes away both its speed and its orders. */
export function halt(hull: Hull): void {
  hull.speed = hull.warp = 0;
  allStop(hull);
}

export function allStop(hull: Hull): void {
  for (const drive of [...ofKind(hull, 'engine'), ...ofKind(hull, 'warp drive')]) drive.dial = 0;
}

function checkReady(hull: Hull): void {
  if (hull.isHatchOpen) refuse('Close the hatch first.');
  requireKind(hull, 'engine');
}
