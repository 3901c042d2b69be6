// Building hulls, and putting components in and taking them out.
import type { Catalog, ComponentKind, HullClass, MountPoint } from '../catalog/catalog.js';
import type { Point } from './geometry.js';
import { type Component, conditionOf, FULL_HEALTH, type Hull, isWorking, ofKind } from './hull.js';
import { distributePower, emptyLedger } from './power.js';
import { refuse, sameName } from './space.js';

// A ship that is short of power stays able to think and see, and gives up shooting and warp first.
const PRIORITIES: Partial<Record<ComponentKind, number>> = {
  computer: 9,
  sensor: 8,
  'docking door': 7,
  engine: 6,
  'warp drive': 3,
  'beam weapon': 2,
};

export function buildHull(
  catalog: Catalog,
  hullClass: HullClass,
  { id, name, position }: { id: number; name: string; position: Point },
): Hull {
  const hull: Hull = {
    id,
    name,
    class: hullClass,
    position,
    heading: [0, 0],
    desiredHeading: [0, 0],
    speed: 0,
    warp: 0,
    integrity: hullClass.integrity,
    isHatchOpen: false,
    isTransponderOn: true,
    callSign: '',
    berth: null,
    ports: Array.from({ length: hullClass.dockingPorts }, () => null),
    links: Array.from({ length: hullClass.linkPoints }, () => null),
    crews: hullClass.crews.map((men) => ({ men, efficiency: 1, assignment: null })),
    components: [],
    nextSerial: 1,
    power: emptyLedger(),
    contacts: [],
  };
  for (const { name, fitted } of hullClass.mounts) if (fitted) install(catalog, hull, name, fitted);
  // So that it works at once, and not only from the next update.
  distributePower(hull);
  return hull;
}

export function install(catalog: Catalog, hull: Hull, mountName: string, key: string): Component {
  const mount = mountPoint(hull, mountName);
  const type =
    catalog.components.get(key) ??
    refuse(`There is no component "${key}". Try ${[...catalog.components.keys()].join(', ')}.`);
  if (!mount.flags.includes(type.kind)) refuse(`The ${mount.name} mount takes no ${type.kind}.`);
  if (mounted(hull, mount.name)) refuse(`The ${mount.name} mount is not empty.`);

  const isOpenDoor = type.kind === 'docking door' && hull.class.kind === 'station';
  const isAtFull = type.kind === 'reactor' || type.kind === 'beam weapon';
  const isCharged = type.kind === 'battery' || type.kind === 'beam weapon';
  const component: Component = {
    mount: mount.name,
    serial: hull.nextSerial++,
    type,
    health: FULL_HEALTH,
    isOn: true,
    priority: PRIORITIES[type.kind] ?? 5,
    isPowered: type.draw === 0,
    dial: isAtFull ? 100 : Number(isOpenDoor),
    store: isCharged || isOpenDoor ? type.rating : 0,
    cargo: [],
  };
  hull.components.push(component);
  return component;
}

export function uninstall(hull: Hull, mountName: string): Component {
  const component = componentAt(hull, mountName);
  hull.components = hull.components.filter((each) => each !== component);
  return component;
}

export function mountPoint(hull: Hull, name: string): MountPoint {
  const { mounts } = hull.class;
  return (
    mounts.find((each) => sameName(each.name, name)) ??
    refuse(`There is no mount point "${name}". Try ${mounts.map(({ name }) => name).join(', ')}.`)
  );
}

export function mounted(hull: Hull, mountName: string): Component | undefined {
  return hull.components.find(({ mount }) => mount === mountName);
}

export function componentAt(hull: Hull, mountName: string): Component {
  const { name } = mountPoint(hull, mountName);
  return mounted(hull, name) ?? refuse(`The ${name} mount is empty.`);
}

export function requireWorking(component: Component): Component {
  if (!isWorking(component)) refuse(`The ${component.type.kind} is ${conditionOf(component)}.`);
  return component;
}

/** A working component of this kind, or the reason why there is none. */
export function requireKind(hull: Hull, kind: ComponentKind): Component {
  const all = ofKind(hull, kind);
  return requireWorking(all.find(isWorking) ?? all[0] ?? refuse(`${hull.name} has no ${kind}.`));
}
