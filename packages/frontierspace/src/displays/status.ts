import { escapeMarkup, Table } from '#core';
import { doorStatus } from '../simulation/doors.js';
import { conditionOf, type Hull, isWorking, isWreck, ordered } from '../simulation/hull.js';
import { acceleration, totalMass } from '../simulation/motion.js';
import { transponderCode } from '../simulation/sensors.js';
import type { Space } from '../simulation/space.js';
import { course, rounded } from './figures.js';

export function whereabouts(space: Space, hull: Hull): string {
  const host = hull.berth && space.get(hull.berth.host);
  const port = hull.berth?.port ?? null;
  if (!host) return `at ${hull.position.map(rounded).join(', ')} km`;
  return port === null ? `landed on ${host.name}` : `docked with ${host.name}, port ${port + 1}`;
}

/** How it looks from outside. */
export function appearanceOf(hull: Hull): string {
  const what = `${isWreck(hull) ? 'The wreck of a' : 'A'} ${hull.class.name.toLowerCase()}`;
  if (hull.class.kind !== 'ship') return `${what}.`;
  return `${what}, with its hatch ${hull.isHatchOpen ? 'open' : 'closed'}.`;
}

export function statusOf(space: Space, hull: Hull): Table {
  const towards = (now: string, wanted: string): string =>
    now === wanted ? now : `${now}, making for ${wanted}`;
  const ties = (ids: readonly (number | null)[]): string =>
    ids
      .flatMap((id, index) => (id === null ? [] : `${index + 1}: ${space.get(id)?.name ?? '?'}`))
      .join(', ');
  const faults = hull.components.filter((each) => !isWorking(each));
  const tonnes = rounded(totalMass(space, hull) / 1000);

  const rows: [string, string | false][] = [
    ['Name', `${hull.name}, ${hull.class.name.toLowerCase()}`],
    ['Where', whereabouts(space, hull)],
    ['Heading', towards(course(hull.heading), course(hull.desiredHeading))],
    ['Speed', towards(`${rounded(hull.speed)} m/s`, `${rounded(ordered(hull, 'engine'))} m/s`)],
    ['Warp', hull.warp > 0 && String(rounded(hull.warp))],
    ['Mass', `${tonnes} tonnes, with thrust for ${rounded(acceleration(space, hull))} m/s^2`],
    ['Hull', isWreck(hull) ? 'wrecked' : `${Math.ceil(hull.integrity)} of ${hull.class.integrity}`],
    ['Hatch', hull.isHatchOpen ? 'open' : 'closed'],
    ['Door', hull.ports.length > 0 && doorStatus(hull).toLowerCase()],
    ['Transponder', `${hull.isTransponderOn ? 'on' : 'off'}, ${transponderCode(hull)}`],
    ['Docked here', ties(hull.ports)],
    ['Linked', ties(hull.links)],
    ['Faults', faults.map((each) => `${each.mount} ${conditionOf(each)}`).join(', ')],
  ];
  return new Table({
    border: 'none',
    rows: rows.flatMap(([label, text]) => (text ? [[`|w${label}|n`, escapeMarkup(text)]] : [])),
  });
}
