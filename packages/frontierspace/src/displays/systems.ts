// What an engineer sees.
import { Table } from '#core';
import { cargoVolume, manifest, quantity } from '../simulation/cargo.js';
import { commandsOf } from '../simulation/component-commands.js';
import { mounted } from '../simulation/fitting.js';
import { type Component, conditionOf, type Hull, ofKind } from '../simulation/hull.js';
import { hasWork } from '../simulation/repair.js';
import { type Fitted, settingsOf } from '../simulation/settings.js';
import { type Space, sum } from '../simulation/space.js';
import { rounded } from './figures.js';

export function powerTable(hull: Hull): Table {
  const { power } = hull;
  const batteries = ofKind(hull, 'battery');
  const stored = sum(batteries, ({ store }) => store);
  const capacity = sum(batteries, ({ type }) => type.rating);
  return new Table({
    headers: ['Power', 'In, kW', 'Out, kW'],
    align: ['left', 'right', 'right'],
    rows: [
      ['Reactors', power.main],
      [`Batteries (${stored} of ${capacity} kJ)`, power.drawn, power.charge],
      ['Components', '', power.components],
      ['Propulsion', '', power.propulsion],
      ['Repairs', '', power.repair],
      ['Spare', '', power.vented],
    ],
  });
}

export function mountTable(hull: Hull): Table {
  const rows = hull.class.mounts.map(({ name, flags }) => {
    const part = mounted(hull, name);
    if (!part) return [name, `(for ${flags.filter((flag) => flag !== 'external').join(', ')})`];
    return [name, part.type.key, conditionOf(part), `${rounded(part.health)}%`, part.priority];
  });
  return new Table({ headers: ['Mount', 'Component', 'State', 'Health', 'Priority'], rows });
}

export function settingTable(fitted: Fitted): Table {
  const rows = settingsOf(fitted.component).map((each) => [
    each.name,
    rounded(each.get(fitted)),
    each.units,
    each.set ? `${each.min} to ${each.max(fitted)}` : 'no',
  ]);
  return new Table({ headers: ['Setting', 'Now', 'Units', 'Can be set'], rows });
}

export function commandTable(component: Component): Table {
  const rows = commandsOf(component).map(({ name, parameters, help }) => [
    [name, ...parameters.map((each) => each.replace(/\w+/, '<$&>'))].join(' '),
    help,
  ]);
  return new Table({ headers: ['Command', 'What it does'], rows });
}

export function crewTable(hull: Hull): Table {
  const rows = hull.crews.map((crew, index) => [
    index + 1,
    `${crew.men} of ${hull.class.crews[index] ?? crew.men}`,
    crew.assignment ?? 'nothing',
    hasWork(hull, crew) ? `working at ${Math.round(crew.efficiency * 100)}%` : 'idle',
  ]);
  return new Table({ headers: ['Crew', 'People', 'Assigned to', 'State'], rows });
}

export function cargoList(space: Space, hull: Hull): string {
  const bays = ofKind(hull, 'cargo bay');
  const goods = bays
    .flatMap((bay) => manifest(space, bay))
    .map(([each, units]) => `${quantity(each, units)}${each.yield ? ' (volatile)' : ''}`);
  const free = sum(bays, (bay) => bay.type.rating - cargoVolume(space, bay));
  return `${hull.name} holds ${goods.join(', ') || 'nothing'}, with ${rounded(free)} m^3 free.`;
}
