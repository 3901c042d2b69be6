// A hull as it is stored: JSON with a format number. Every moving ship is written once a second, so
// the parts that repeat are lists without names. To change the form, add a format, and keep reading
// this one.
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

const FORMAT_1 = z.object({
  format: z.literal(1),
  class: z.string(),
  at: z.tuple([coordinate, coordinate, coordinate]),
  heading,
  desired: heading,
  speed: amount,
  warp: amount,
  integrity: amount,
  hatch: z.boolean(),
  transponder: z.boolean(),
  callSign: z.string(),
  berth: z.object({ host: z.int(), port: z.int().nullable() }).nullable(),
  ports: ties,
  links: ties,
  crews: z.array(z.tuple([amount, amount, z.string().nullable()])),
  parts: z.array(
    z.tuple([z.string(), z.int(), z.string(), amount, flag, amount, flag, amount, amount, cargo]),
  ),
  serial: z.int(),
  power: z.tuple([amount, amount, amount, amount, amount, amount, amount, amount]),
  contacts: z.array(z.int()),
});

export function saveHull(hull: Hull): string {
  const { main, battery, drawn, components, repair, propulsion, charge, vented } = hull.power;
  return JSON.stringify({
    format: 1,
    class: hull.class.key,
    at: [...hull.position],
    heading: [...hull.heading],
    desired: [...hull.desiredHeading],
    speed: hull.speed,
    warp: hull.warp,
    integrity: hull.integrity,
    hatch: hull.isHatchOpen,
    transponder: hull.isTransponderOn,
    callSign: hull.callSign,
    berth: hull.berth,
    ports: hull.ports,
    links: hull.links,
    crews: hull.crews.map(({ men, efficiency, assignment }) => [men, efficiency, assignment]),
    parts: hull.components.map((each) => [
      each.mount,
      each.serial,
      each.type.key,
      each.health,
      each.isOn ? 1 : 0,
      each.priority,
      each.isPowered ? 1 : 0,
      each.dial,
      each.store,
      each.cargo,
    ]),
    serial: hull.nextSerial,
    power: [main, battery, drawn, components, repair, propulsion, charge, vented],
    contacts: hull.contacts,
  } satisfies z.infer<typeof FORMAT_1>);
}

/** Throws if the text is not a hull, or names something that the catalog no longer has. */
export function openHull(catalog: Catalog, id: number, name: string, text: string): Hull {
  const saved = FORMAT_1.parse(JSON.parse(text));
  const hullClass =
    catalog.hullClasses.get(saved.class) ?? refuse(`There is no hull class "${saved.class}".`);
  const [main, battery, drawn, components, repair, propulsion, charge, vented] = saved.power;
  // The class may have gained ports or link points since.
  const padded = (ids: (number | null)[], length: number): (number | null)[] =>
    Array.from({ length: Math.max(length, ids.length) }, (_, index) => ids[index] ?? null);
  return {
    id,
    name,
    class: hullClass,
    position: saved.at,
    heading: saved.heading,
    desiredHeading: saved.desired,
    speed: saved.speed,
    warp: saved.warp,
    integrity: Math.min(saved.integrity, hullClass.integrity),
    isHatchOpen: saved.hatch,
    isTransponderOn: saved.transponder,
    callSign: saved.callSign,
    berth: saved.berth,
    ports: padded(saved.ports, hullClass.dockingPorts),
    links: padded(saved.links, hullClass.linkPoints),
    crews: saved.crews.map(([men, efficiency, assignment]) => ({ men, efficiency, assignment })),
    components: saved.parts.map(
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
    nextSerial: saved.serial,
    power: { main, battery, drawn, components, repair, propulsion, charge, vented },
    contacts: saved.contacts,
  };
}
