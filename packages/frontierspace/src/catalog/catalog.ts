// What ships are made of is data. A game adds its own, or replaces ours by using the same key:
//
//   frontierspace({ commodities: [{ number: 20, name: 'tea', unit: 'chest', mass: 40, volume: 0.2 }] })
//
// Saved ships name these by key, so a change here reaches the ships that are already flying.
import { z } from 'zod';
import { COMMODITIES } from './commodities.js';
import { COMPONENT_TYPES } from './component-types.js';
import { HULL_CLASSES } from './hull-classes.js';

const KINDS = [
  'reactor',
  'battery',
  'engine',
  'warp drive',
  'sensor',
  'cargo bay',
  'docking door',
  'beam weapon',
  'computer',
] as const;

export type ComponentKind = (typeof KINDS)[number];

export interface ComponentType {
  readonly key: string;
  readonly kind: ComponentKind;
  /** In kilograms. */
  readonly mass: number;
  /** The kilowatts that it needs just to be on. */
  readonly draw: number;
  /**
   * How good it is. Reactor: kW. Battery: kJ. Engine: kN. Warp drive: top factor. Sensor: km.
   * Cargo bay: cubic metres. Door: seconds to open. Beam: kJ a shot. Computer: steps a callback.
   */
  readonly rating: number;
  /** The most kilowatts that pass through it at work: a battery, engine, warp drive or beam. */
  readonly load?: number;
}

export interface MountPoint {
  readonly name: string;
  /** The kinds of component that fit, and "external" if it can be shot at. */
  readonly flags: readonly string[];
  /** The key of the component that a new hull has here. */
  readonly fitted?: string;
}

export interface HullClass {
  readonly key: string;
  readonly name: string;
  readonly kind: 'ship' | 'station' | 'planet';
  /** In kilograms, empty. */
  readonly mass: number;
  readonly integrity: number;
  /** In metres a second. */
  readonly topSpeed: number;
  /** In degrees a second. */
  readonly turnRate: number;
  /** A sensor sees it out to its own range times this, or further while it is noisy. */
  readonly visibility: number;
  readonly canLand: boolean;
  readonly dockingPorts: number;
  readonly linkPoints: number;
  /** How many people each repair crew has when it is whole. */
  readonly crews: readonly number[];
  readonly mounts: readonly MountPoint[];
}

export interface Commodity {
  readonly number: number;
  readonly name: string;
  readonly unit: string;
  /** The plural of `unit`, if it is not made with an s. */
  readonly units?: string;
  /** Kilograms and cubic metres a unit. */
  readonly mass: number;
  readonly volume: number;
  /** Kilojoules a unit, released if its bay fails. Whatever has a yield is volatile. */
  readonly yield?: number;
}

export interface CatalogAdditions {
  hullClasses?: readonly HullClass[];
  components?: readonly ComponentType[];
  commodities?: readonly Commodity[];
}

export interface Catalog {
  readonly hullClasses: ReadonlyMap<string, HullClass>;
  readonly components: ReadonlyMap<string, ComponentType>;
  readonly commodities: ReadonlyMap<number, Commodity>;
}

// The simulation divides by some of these and adds up the rest, so they are checked at the door.
const amount = z.number().min(0).max(1e30);
const positive = z.number().min(0.001).max(1e30);
const whole = z.int().min(0).max(1e12);
const few = z.int().min(0).max(32);
const additions = z.object({
  hullClasses: z.array(
    z.object({
      mass: positive,
      integrity: positive,
      topSpeed: amount,
      turnRate: amount,
      visibility: amount,
      dockingPorts: few,
      linkPoints: few,
      crews: z.array(whole.min(1)).max(32),
      mounts: z.array(z.object({ name: z.string().regex(/^(?!hull$)[\w-]+$/i) })).max(32),
    }),
  ),
  components: z.array(
    z.object({
      kind: z.enum(KINDS),
      mass: amount,
      draw: whole,
      rating: whole.min(1),
      load: whole.optional(),
    }),
  ),
  commodities: z.array(
    z.object({ number: whole, mass: amount, volume: positive, yield: amount.optional() }),
  ),
});

export function makeCatalog(added: CatalogAdditions = {}): Catalog {
  const hullClasses = [...HULL_CLASSES, ...(added.hullClasses ?? [])];
  const components = [...COMPONENT_TYPES, ...(added.components ?? [])];
  const commodities = [...COMMODITIES, ...(added.commodities ?? [])];
  const { error } = additions.partial().safeParse(added);
  if (error) throw new TypeError(`frontierspace was given bad data.\n${z.prettifyError(error)}`);

  const catalog = {
    hullClasses: new Map(hullClasses.map((each) => [each.key, each])),
    components: new Map(components.map((each) => [each.key, each])),
    commodities: new Map(commodities.map((each) => [each.number, each])),
  };
  for (const { key, mounts } of catalog.hullClasses.values()) {
    for (const { name, flags, fitted } of mounts) {
      if (fitted && !flags.includes(catalog.components.get(fitted)?.kind ?? '')) {
        throw new TypeError(`The hull class ${key} has no "${fitted}" that fits its ${name}.`);
      }
    }
  }
  return catalog;
}
