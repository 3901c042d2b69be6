import { moveDoor } from './doors.js';
import { type Hull, isSound } from './hull.js';
import { dropLooseEnds } from './links.js';
import { fly, linkedGroup } from './motion.js';
import { distributePower, type Propulsion } from './power.js';
import { makeRepairs } from './repair.js';
import { sweep, visibility } from './sensors.js';
import type { Space } from './space.js';
import { StarChart } from './star-chart.js';

/** Moves all of space on by one second. A hull that throws is reported, and sits the rest out. */
export function step(
  space: Space,
  hulls: readonly Hull[],
  onFault: (hull: Hull, error: unknown) => void,
): void {
  const sound = new Set(hulls);
  const forEachHull = (work: (hull: Hull) => void): void => {
    for (const hull of sound) {
      try {
        work(hull);
      } catch (error) {
        sound.delete(hull);
        onFault(hull, error);
      }
    }
  };

  const drives = new Map<Hull, Propulsion>();
  forEachHull((hull) => {
    dropLooseEnds(space, hull);
    drives.set(hull, runSystems(space, hull));
  });

  const flown = new Set<Hull>();
  forEachHull((hull) => {
    if (hull.berth || flown.has(hull)) return;
    const group = linkedGroup(space, hull);
    for (const member of group) flown.add(member);
    fly(space, group, drives);
  });

  const blips = [...sound].map((hull) => ({
    id: hull.id,
    position: hull.position,
    visibility: visibility(hull),
  }));
  const chart = new StarChart(blips.filter((blip) => blip.visibility > 0));
  forEachHull((hull) => sweep(space, hull, chart));
}

function runSystems(space: Space, hull: Hull): Propulsion {
  const powered = hull.components.filter((each) => each.isPowered);
  const propulsion = distributePower(hull);
  const shed = powered.filter((each) => !each.isPowered && each.isOn && isSound(each));
  if (shed.length > 0) {
    space.tell(hull, `Power is short. Shed: ${shed.map(({ mount }) => mount).join(', ')}.`);
  }
  makeRepairs(space, hull);
  for (const component of hull.components) {
    if (component.type.kind === 'docking door') moveDoor(space, hull, component);
  }
  return propulsion;
}
