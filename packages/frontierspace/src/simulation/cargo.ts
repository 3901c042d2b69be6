import type { Commodity } from '../catalog/catalog.js';
import { type Component, type Hull, isSound, ofKind } from './hull.js';
import { refuse, sameName, type Space, sum, wholeWithin } from './space.js';

const MAX_UNITS = 1e9;

/** By its number or its name. */
export function findCommodity({ catalog }: Space, which: number | string): Commodity {
  const all = [...catalog.commodities.values()];
  return (
    all.find(({ number, name }) => number === Number(which) || sameName(name, String(which))) ??
    refuse(`There is no commodity "${which}". Try ${all.map(({ name }) => name).join(', ')}.`)
  );
}

export function unitName({ unit, unitPlural }: Commodity, isPlural: boolean): string {
  return isPlural ? (unitPlural ?? `${unit}s`) : unit;
}

/** Such as "3 drums of fuel". */
export function quantity(commodity: Commodity, units: number): string {
  return `${units} ${unitName(commodity, units !== 1)} of ${commodity.name}`;
}

/** Goods that the game no longer lists are kept, but count for nothing. */
export function manifest({ catalog }: Space, bay: Component): [Commodity, number][] {
  return bay.cargo.flatMap(([number, units]): [Commodity, number][] => {
    const commodity = catalog.commodities.get(number);
    return commodity ? [[commodity, units]] : [];
  });
}

export function cargoMass(space: Space, bay: Component): number {
  return bay.cargo.length && sum(manifest(space, bay), ([{ mass }, units]) => mass * units);
}

export function cargoVolume(space: Space, bay: Component): number {
  return sum(manifest(space, bay), ([{ volume }, units]) => volume * units);
}

export function stow(space: Space, hull: Hull, commodity: Commodity, units: number): void {
  wholeWithin('The amount', units, 1, MAX_UNITS);
  // The allowance is for rounding: 1,000 boxes of 0.02 must fit in 20.
  const room = (bay: Component): number =>
    Math.floor((bay.type.rating - cargoVolume(space, bay)) / commodity.volume + 1e-6);
  const bays = ofKind(hull, 'cargo bay').filter((bay) => isSound(bay) && room(bay) > 0);
  if (sum(bays, room) < units) {
    refuse(`${hull.name} has room for only ${quantity(commodity, sum(bays, room))}.`);
  }
  for (const bay of bays) units -= adjust(bay, commodity, Math.min(units, room(bay)));
}

export function jettison(hull: Hull, commodity: Commodity, units: number): void {
  requireHeld(hull, commodity, units);
  for (const bay of hull.components) {
    units += adjust(bay, commodity, -Math.min(units, held(bay, commodity)));
  }
}

function transfer(space: Space, from: Hull, to: Hull, goods: Commodity, units: number): void {
  requireHeld(from, goods, units);
  stow(space, to, goods, units);
  jettison(from, goods, units);
}

/** Hands cargo to the hull where this one is berthed. */
export function unload(space: Space, hull: Hull, commodity: Commodity, units: number): void {
  transfer(space, hull, hostFor(space, hull), commodity, units);
}

/** Takes cargo from a station or planet. Another ship's is not there for the taking. */
export function load(space: Space, hull: Hull, commodity: Commodity, units: number): void {
  const host = hostFor(space, hull);
  if (host.class.kind === 'ship') refuse(`The cargo of ${host.name} is its own.`);
  transfer(space, host, hull, commodity, units);
}

function hostFor(space: Space, { berth }: Hull): Hull {
  return (berth && space.get(berth.host)) ?? refuse('Dock or land first.');
}

function requireHeld(hull: Hull, commodity: Commodity, units: number): void {
  wholeWithin('The amount', units, 1, MAX_UNITS);
  const total = sum(hull.components, (bay) => held(bay, commodity));
  if (total < units) refuse(`${hull.name} has ${quantity(commodity, total)}.`);
}

function held(bay: Component, { number }: Commodity): number {
  return bay.cargo.find(([each]) => each === number)?.[1] ?? 0;
}

function adjust(bay: Component, commodity: Commodity, change: number): number {
  const units = held(bay, commodity) + change;
  bay.cargo = bay.cargo.filter(([each]) => each !== commodity.number);
  if (units > 0) bay.cargo.push([commodity.number, units]);
  return change;
}
