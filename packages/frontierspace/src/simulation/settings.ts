// A setting is a number on a component, with bounds and units. Some can be changed.
import type { ComponentKind } from '../catalog/catalog.js';
import { cargoVolume } from './cargo.js';
import { type Component, FULL_HEALTH, type Hull, isWorking, strength } from './hull.js';
import { outputOf } from './power.js';
import { refuse, sameName, type Space, wholeWithin, within } from './space.js';

/** A component, and where it is. */
export interface Fitted {
  readonly space: Space;
  readonly hull: Hull;
  readonly component: Component;
}

export interface Setting {
  readonly name: string;
  readonly units: string;
  readonly min: number;
  readonly isWhole?: boolean;
  max(fitted: Fitted): number;
  get(fitted: Fitted): number;
  /** Without this, it is read-only. */
  readonly set?: (fitted: Fitted, value: number) => void;
}

const rating = ({ component }: Fitted): number => component.type.rating;

function gauge(name: string, units: string, get: Setting['get']): Setting {
  return { name, units, min: 0, max: rating, get };
}

function dial(name: string, units: string, max: Setting['max'], min = 0): Setting {
  const get: Setting['get'] = ({ component }) => component.dial;
  return { name, units, min, max, get, set: ({ component }, value) => (component.dial = value) };
}

function drive(name: string, units: string, max: Setting['max']): Setting {
  return {
    ...dial(name, units, max),
    set({ hull, component }, value) {
      if (value > 0 && hull.berth) refuse('Launch or undock first.');
      component.dial = value;
    },
  };
}

const stored: Setting['get'] = ({ component }) => component.store;
const available: Setting['get'] = ({ component }) =>
  isWorking(component) ? strength(component) : 0;

const BY_KIND: Record<ComponentKind, readonly Setting[]> = {
  reactor: [
    dial('level', '%', () => 100),
    gauge('output', 'kW', ({ component }) => outputOf(component)),
  ],
  battery: [gauge('charge', 'kJ', stored)],
  engine: [
    drive('speed', 'm/s', ({ hull }) => hull.class.topSpeed),
    gauge('thrust', 'kN', available),
  ],
  'warp drive': [drive('factor', 'warp', rating)],
  sensor: [gauge('range', 'km', available)],
  'cargo bay': [gauge('used', 'm^3', ({ space, component }) => cargoVolume(space, component))],
  'docking door': [gauge('travel', 's', stored)],
  'beam weapon': [dial('power', '%', () => 100, 10), gauge('charge', 'kJ', stored)],
  computer: [gauge('steps', 'steps', available)],
};

const COMMON: readonly Setting[] = [
  {
    name: 'online',
    units: 'switch',
    min: 0,
    isWhole: true,
    max: () => 1,
    get: ({ component }) => Number(component.isOn),
    set: ({ component }, value) => (component.isOn = value === 1),
  },
  {
    name: 'priority',
    units: 'rank',
    min: 1,
    isWhole: true,
    max: () => 9,
    get: ({ component }) => component.priority,
    set: ({ component }, value) => (component.priority = value),
  },
  { ...gauge('health', '%', ({ component }) => component.health), max: () => FULL_HEALTH },
];

export function settingsOf(component: Component): Setting[] {
  return [...BY_KIND[component.type.kind], ...COMMON];
}

export function findSetting(component: Component, name: string): Setting {
  return findNamed(settingsOf(component), name, `The ${component.type.kind} has no setting`);
}

export function changeSetting(fitted: Fitted, setting: Setting, value: number): void {
  if (!setting.set) refuse(`The ${setting.name} can be read, but not set.`);
  if (fitted.component.health <= 0) refuse(`The ${fitted.component.type.kind} is destroyed.`);
  const check = setting.isWhole ? wholeWithin : within;
  setting.set(fitted, check(`The ${setting.name}`, value, setting.min, setting.max(fitted)));
}

export function findNamed<T extends { name: string }>(
  all: readonly T[],
  name: string,
  missing: string,
): T {
  const found = all.find((each) => sameName(each.name, name));
  const names = found ? '' : all.map((each) => each.name).join(', ');
  return found ?? refuse(`${missing} "${name}". Try ${names}.`);
}
