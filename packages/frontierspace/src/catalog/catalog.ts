// What ships are made of is data. A game adds its own, or replaces ours by using the same key:
//
//   frontierspace({ commodities: [{ number: 20, name: 'tea', unit: 'chest', mass: 40, volume: 0.2 }] })
//
// Saved ships name these by key, so a change here reaches the ships that are already flying.
import { z } from 'zod';
import type { FrontierSpaceOptions } from '../world/options.js';
import { COMMODITIES } from './commodities.js';
import { COMPONENT_TYPES } from './component-types.js';
import { HULL_CLASSES } from './hull-classes.js';

/** What a component does. The simulation knows these, so a game cannot add another. */
export type ComponentKind =
  | 'reactor'
  | 'battery'
  | 'engine'
  | 'warp drive'
  | 'sensor'
  | 'cargo bay'
  | 'docking door'
  | 'beam weapon'
  | 'computer';

/**
 * A model of component, which a builder can fit with `ship install`.
 *
 * @example
 * const scope: ComponentType = { key: 'scope', kind: 'sensor', mass: 400, draw: 90, rating: 5000 };
 */
export interface ComponentType {
  /** Saved ships name it by this, so it must never change. */
  readonly key: string;
  /** Decides its settings, its commands and the mount points that it fits. */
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

/** A place on a hull for one component. */
export interface MountPoint {
  /** One word, other than "Hull". Saved ships use it, so it must never change. */
  readonly name: string;
  /** The kinds of component that fit, and "external" if it can be shot at. */
  readonly flags: readonly string[];
  /** The key of the component that a new hull has here. */
  readonly fitted?: string;
}

/** A design of ship, station or planet, which a builder can make with `ship create --class`. */
export interface HullClass {
  /** In lower case. Saved ships name it by this, so it must never change. */
  readonly key: string;
  /** What players are shown. */
  readonly name: string;
  /** Only a ship can take a berth, and only a planet can be landed on. */
  readonly kind: 'ship' | 'station' | 'planet';
  /** In kilograms, empty. */
  readonly mass: number;
  /** The points of damage that make it a wreck. */
  readonly integrity: number;
  /** In metres a second. */
  readonly topSpeed: number;
  /** In degrees a second. */
  readonly turnRate: number;
  /** A sensor sees it out to its own range times this, or further while it is noisy. */
  readonly visibility: number;
  /** Whether it can land on a planet. Any ship can dock. */
  readonly canLand: boolean;
  /** How many ships can be docked with it. */
  readonly dockingPorts: number;
  /** How many ships it can be clamped to. */
  readonly linkPoints: number;
  /** How many people each repair crew has when it is whole. */
  readonly crews: readonly number[];
  /** Where its components go. */
  readonly mounts: readonly MountPoint[];
}

/**
 * A kind of cargo.
 *
 * @example
 * const tea: Commodity = { number: 20, name: 'tea', unit: 'chest', mass: 40, volume: 0.2 };
 */
export interface Commodity {
  /** Saved cargo and programs name it by this, so it must never change. */
  readonly number: number;
  /** What players type. */
  readonly name: string;
  /** What it comes in, such as "drum". */
  readonly unit: string;
  /** The plural of `unit`, if it is not made with an s. */
  readonly unitPlural?: string;
  /** Kilograms a unit. */
  readonly mass: number;
  /** Cubic metres a unit. */
  readonly volume: number;
  /** Kilojoules a unit, released if its bay fails. Whatever has a yield is volatile. */
  readonly yield?: number;
}

type CatalogAdditions = Pick<FrontierSpaceOptions, 'hullClasses' | 'components' | 'commodities'>;

export interface Catalog {
  readonly hullClasses: ReadonlyMap<string, HullClass>;
  readonly components: ReadonlyMap<string, ComponentType>;
  readonly commodities: ReadonlyMap<number, Commodity>;
}

export const KINDS = [
  'reactor',
  'battery',
  'engine',
  'warp drive',
  'sensor',
  'cargo bay',
  'docking door',
  'beam weapon',
  'computer',
] as const satisfies readonly ComponentKind[];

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
