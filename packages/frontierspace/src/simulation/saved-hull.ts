// A hull as it is stored: a JSON list that begins with its format number. Every moving ship is written
// once a second, so nothing in it has a name. To change the form, add a format, and keep
// reading this one.
import { z } from 'zod';
import type { Catalog } from '../catalog/catalog.js';
import { EDGE } from './geometry.js';
import type { Hull } from './hull.js';
import { refuse } from './space.js';

const amount = z.number().min(0).max(1e30);
const coordinate = z.number().min(-EDGE).max(EDGE);
const heading = z.tuple([z.number().min(0).max(360), z.number().min(-90).max(90)]);
const ties = z.array(z.int().nullable());
const flag = z.literal([0, 1]);
const cargo = z.array(z.tuple([z.int(), amount]));

const crew = z.tuple([amount, amount, z.string().nullable()]);
const part = z.tuple([
  z.string(),
  z.int(),
  z.string(),
  amount,
  flag,
  amount,
  flag,
  amount,
  amount,
  cargo,
]);

const FORMAT_1 = z.tuple([
  z.literal(1),
  z.tuple([z.string(), amount, flag, flag, z.string(), z.int()]),
  z.tuple([z.tuple([coordinate, coordinate, coordinate]), heading, heading, amount, amount]),
  z.tuple([z.object({ host: z.int(), port: z.int().nullable() }).nullable(), ties, ties]),
  z.array(crew),
  z.array(part),
  z.tuple([amount, amount, amount, amount, amount, amount, amount, amount]),
  z.array(z.int()),
]);

const bit = (isSet: boolean): 0 | 1 => (isSet ? 1 : 0);

export function saveHull(hull: Hull): string {
  const { integrity, isHatchOpen, isTransponderOn, callSign, nextSerial } = hull;
  const { main, battery, drawn, components, repair, propulsion, charge, vented } = hull.power;
  return JSON.stringify([
    1,
    [hull.class.key, integrity, bit(isHatchOpen), bit(isTransponderOn), callSign, nextSerial],
    [[...hull.position], [...hull.heading], [...hull.desiredHeading], hull.speed, hull.warp],
    [hull.berth, hull.ports, hull.links],
    hull.crews.map(({ men, efficiency, assignment }) => [men, efficiency, assignment]),
    hull.components.map((each) => [
      each.mount,
      each.serial,
      each.type.key,
      each.health,
      bit(each.isOn),
      each.priority,
      bit(each.isPowered),
      each.dial,
      each.store,
      each.cargo,
    ]),
    [main, battery, drawn, components, repair, propulsion, charge, vented],
    hull.contacts,
  ] satisfies z.infer<typeof FORMAT_1>);
}

/** Throws if the text is not a hull, or names something that the catalog no longer has. */
export function openHull(catalog: Catalog, id: number, name: string, text: string): Hull {
  const [, body, motion, moorings, crews, parts, power, contacts] = FORMAT_1.parse(
    JSON.parse(text),
  );
  const [classKey, integrity, hatch, transponder, callSign, nextSerial] = body;
  const [position, heading, desiredHeading, speed, warp] = motion;
  const [berth, ports, links] = moorings;
  const hullClass =
    catalog.hullClasses.get(classKey) ?? refuse(`There is no hull class "${classKey}".`);
  const [main, battery, drawn, components, repair, propulsion, charge, vented] = power;
  // The class may have gained ports or link points since.
  const padded = (ids: (number | null)[], length: number): (number | null)[] =>
    Array.from({ length: Math.max(length, ids.length) }, (_, index) => ids[index] ?? null);
  return {
    id,
    name,
    class: hullClass,
    position,
    heading,
    desiredHeading,
    speed,
    warp,
    integrity: Math.min(integrity, hullClass.integrity),
    isHatchOpen: hatch === 1,
    isTransponderOn: transponder === 1,
    callSign,
    berth,
    ports: padded(ports, hullClass.dockingPorts),
    links: padded(links, hullClass.linkPoints),
    crews: crews.map(([men, efficiency, assignment]) => ({ men, efficiency, assignment })),
    components: parts.map(
      ([mount, serial, key, health, isOn, priority, isPowered, dial, store, cargo]) => ({
        mount,
        serial,
        type: catalog.components.get(key) ?? refuse(`There is no component "${key}".`),
        health,
        isOn: isOn === 1,
        priority,
        isPowered: isPowered === 1,
        dial,
        store,
        cargo,
      }),
    ),
    nextSerial,
    power: { main, battery, drawn, components, repair, propulsion, charge, vented },
    contacts,
  };
}
