// A hull is anything in space: a ship, a station or a planet. It is plain data, and the files beside
// this one are what can happen to it.
import type { ComponentKind, ComponentType, HullClass } from '../catalog/catalog.js';
import type { Heading, Point } from './geometry.js';

export const FULL_HEALTH = 100;
/** Below this a component is disabled until it is repaired. At zero it is destroyed. */
const WORKING_HEALTH = 50;

export interface Component {
  readonly mount: string;
  /** Never used twice on one hull, so a replacement is not mistaken for what it replaced. */
  readonly serial: number;
  readonly type: ComponentType;
  health: number;
  isOn: boolean;
  /** When power runs short, the lowest are shed first. */
  priority: number;
  /** Whether it had its power at the last update. */
  isPowered: boolean;
  /** What it has been asked for: an engine's speed, a reactor's output, a door's being open. */
  dial: number;
  /** What it has built up: kilojoules in a battery or beam, seconds of travel in a door. */
  store: number;
  cargo: [commodity: number, units: number][];
}

export interface Crew {
  men: number;
  /** The share of the power it asked for that it last got. */
  efficiency: number;
  /** A mount point's name, or "Hull". */
  assignment: string | null;
}

/** One update's kilowatts. `main + drawn` is always `components + repair + propulsion + charge + vented`. */
export interface PowerLedger {
  main: number;
  /** What the batteries could have given, and what they did. */
  battery: number;
  drawn: number;
  components: number;
  repair: number;
  propulsion: number;
  charge: number;
  vented: number;
}

export interface Hull {
  readonly id: number;
  name: string;
  readonly class: HullClass;
  position: Point;
  heading: Heading;
  desiredHeading: Heading;
  /** In metres a second, not counting warp. */
  speed: number;
  warp: number;
  integrity: number;
  isHatchOpen: boolean;
  isTransponderOn: boolean;
  callSign: string;
  /** Where it is docked, or with no port, landed. */
  berth: { host: number; port: number | null } | null;
  /** The hull at each docking port and link point. Players count these from 1. */
  ports: (number | null)[];
  links: (number | null)[];
  crews: Crew[];
  components: Component[];
  nextSerial: number;
  power: PowerLedger;
  /** What its sensors held at the last update. */
  contacts: number[];
}

export function isWreck(hull: Hull): boolean {
  return hull.integrity <= 0;
}

export function isSound(component: Component): boolean {
  return component.health >= WORKING_HEALTH;
}

export function isWorking(component: Component): boolean {
  return component.isOn && component.isPowered && isSound(component);
}

export function ofKind(hull: Hull, kind: ComponentKind): Component[] {
  return hull.components.filter(({ type }) => type.kind === kind);
}

export function working(hull: Hull, kind: ComponentKind): Component[] {
  return hull.components.filter((each) => each.type.kind === kind && isWorking(each));
}

/** Its rating, less what damage has taken. */
export function strength({ type, health }: Component): number {
  return (type.rating * health) / FULL_HEALTH;
}

/** The strength of the best working component of this kind, or zero. */
export function bestOf(hull: Hull, kind: ComponentKind): number {
  let best = 0;
  for (const each of hull.components) {
    if (each.type.kind === kind && isWorking(each)) best = Math.max(best, strength(each));
  }
  return best;
}

/** The highest that any component of this kind is set to. */
export function ordered(hull: Hull, kind: ComponentKind): number {
  let most = 0;
  for (const each of hull.components) if (each.type.kind === kind) most = Math.max(most, each.dial);
  return most;
}

export function conditionOf(component: Component): string {
  if (component.health <= 0) return 'destroyed';
  if (!isSound(component)) return 'disabled';
  if (!component.isOn) return 'switched off';
  return component.isPowered ? 'working' : 'without power';
}
