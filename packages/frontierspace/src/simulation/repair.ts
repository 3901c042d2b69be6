import { type Crew, FULL_HEALTH, type Hull, isWreck } from './hull.js';
import { refuse, sameName, type Space, wholeWithin } from './space.js';

export const HULL = 'Hull';
const POINTS_A_REPAIRER = 0.5;

/** Sends a crew, counted from 1, to a mount point or to "Hull". Null stands it down. */
export function assignCrew(hull: Hull, number: number, target: string | null): void {
  const crew =
    hull.crews[wholeWithin('The crew', number, 1, hull.crews.length) - 1] ??
    refuse('There is no such crew.');
  const places = [HULL, ...hull.class.mounts.map(({ name }) => name)];
  const place =
    target === null
      ? null
      : (places.find((each) => sameName(each, target)) ??
        refuse(`There is no "${target}" to repair. Try ${places.join(', ')}.`));
  if (isWreck(hull)) refuse(`${hull.name} is past repair.`);
  if (hull.components.some(({ mount, health }) => mount === place && health <= 0)) {
    refuse(`What is at ${place} is destroyed, and must be replaced.`);
  }
  crew.assignment = place;
}

export function hasWork(hull: Hull, { assignment, men }: Crew): boolean {
  if (assignment === null || men === 0 || isWreck(hull)) return false;
  if (assignment === HULL) return hull.integrity < hull.class.integrity;
  return hull.components.some(
    ({ mount, health }) => mount === assignment && health > 0 && health < FULL_HEALTH,
  );
}

export function makeRepairs(space: Space, hull: Hull): void {
  for (const [index, crew] of hull.crews.entries()) {
    if (hull.berth && !isWreck(hull)) crew.men = hull.class.crews[index] ?? crew.men;
    if (!hasWork(hull, crew)) continue;
    const points = crew.men * crew.efficiency * POINTS_A_REPAIRER;
    const component = hull.components.find(({ mount }) => mount === crew.assignment);
    if (component) component.health = Math.min(FULL_HEALTH, component.health + points);
    else hull.integrity = Math.min(hull.class.integrity, hull.integrity + points);
    if (!hasWork(hull, crew)) space.tell(hull, `Crew ${index + 1} has mended ${crew.assignment}.`);
  }
}

/** Undoes all damage at a stroke, as only a builder can. */
export function restore(hull: Hull): void {
  hull.integrity = hull.class.integrity;
  for (const component of hull.components) component.health = FULL_HEALTH;
  for (const [index, crew] of hull.crews.entries()) crew.men = hull.class.crews[index] ?? crew.men;
}
