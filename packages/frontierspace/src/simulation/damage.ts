// Damage is counted in points. A component has 100, and a hull as many as its class's integrity.
import { halt } from './berths.js';
import { manifest, quantity } from './cargo.js';
import { mounted, mountPoint, requireWorking } from './fitting.js';
import { distance } from './geometry.js';
import { type Component, conditionOf, FULL_HEALTH, type Hull, isSound, isWreck } from './hull.js';
import { cutLoose } from './links.js';
import { HULL } from './repair.js';
import { nameOf } from './sensors.js';
import { refuse, type Space, within } from './space.js';

const BEAM_KM = 50;
const KILOJOULES_A_BEAM_POINT = 100;
const KILOJOULES_A_BLAST_POINT = 1000;
/** A blow of this share of a hull's integrity costs a repair crew one of its people. */
const DEADLY_SHARE = 0.25;

/** Damages one component, or without one, the hull itself. */
export function damage(space: Space, hull: Hull, points: number, component?: Component): void {
  within('Damage', points, 0, 1e9);
  if (hull.class.kind === 'planet') refuse('A planet shrugs that off.');
  if (isWreck(hull)) refuse(`${nameOf(hull)} is a wreck already.`);
  if (component) damageComponent(space, hull, points, component);
  else damageHull(space, hull, points);
}

/** Gives the points of damage done. Aiming at a mount point puts them there instead of the hull. */
export function fire(space: Space, hull: Hull, beam: Component, target: Hull, at?: string): number {
  requireWorking(beam);
  if (hull.berth) refuse('Weapons are locked while docked or landed.');
  if (hull.warp > 0 || target.warp > 0) refuse('A beam cannot hit or be fired at warp.');
  const km = distance(hull.position, target.position);
  if (km > BEAM_KM) refuse(`${nameOf(target)} is out of range. A beam carries ${BEAM_KM} km.`);
  const energy = Math.ceil((beam.type.rating * beam.dial) / 100);
  if (beam.store < energy) refuse('The beam is still charging.');
  const mount = at === undefined ? undefined : mountPoint(target, at);
  const part = mount?.flags.includes('external') ? mounted(target, mount.name) : undefined;
  if (mount && !part) refuse(`There is nothing to hit at ${mount.name} from outside.`);

  // It falls to half at the end of its range.
  const carried = (1 - km / BEAM_KM / 2) * (beam.health / FULL_HEALTH);
  const points = Math.round((energy * carried) / KILOJOULES_A_BEAM_POINT);
  const name = nameOf(target);
  damage(space, target, points, part);
  beam.store -= energy;
  space.tell(target, `The shot came from ${nameOf(hull)}.`);
  space.tell(
    hull,
    `The beam hits ${name} for ${points}${isWreck(target) ? ', and wrecks it' : ''}.`,
  );
  return points;
}

function damageComponent(space: Space, hull: Hull, points: number, component: Component): void {
  component.health = Math.max(0, component.health - points);
  const outcome = isSound(component) ? '' : `, and is ${conditionOf(component)}`;
  space.tell(hull, `The ${component.type.kind} takes ${points} damage${outcome}.`);
  space.signal(hull, 'on-damage', component.mount, points);
  if (isSound(component)) return;

  for (const [commodity, units] of manifest(space, component)) {
    if (!commodity.yield) continue;
    component.cargo = component.cargo.filter(([number]) => number !== commodity.number);
    space.tell(hull, `An explosion in the hold takes ${quantity(commodity, units)}!`);
    const blast = Math.round((commodity.yield * units) / KILOJOULES_A_BLAST_POINT);
    if (!isWreck(hull)) damageHull(space, hull, blast);
  }
  if (component.health <= 0) component.cargo = [];
}

function damageHull(space: Space, hull: Hull, points: number): void {
  hull.integrity = Math.max(0, hull.integrity - points);
  const left = `${Math.ceil(hull.integrity)} of ${hull.class.integrity}`;
  space.tell(hull, `The hull takes ${points} damage, leaving ${left}.`);
  space.signal(hull, 'on-damage', HULL, points);
  const crew = hull.crews.find(({ men }) => men > 1);
  if (crew && points >= hull.class.integrity * DEADLY_SHARE) crew.men--;
  if (!isWreck(hull)) return;

  cutLoose(space, hull);
  halt(hull);
  hull.isTransponderOn = false;
  for (const component of hull.components) {
    Object.assign(component, { health: 0, isPowered: false, cargo: [] });
  }
  space.tell(hull, `${hull.name} is a wreck. Type "disembark pod" to get away.`);
}
