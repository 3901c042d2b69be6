import { within } from './space.js';

/** Kilometres east, north and up. */
export type Point = readonly [x: number, y: number, z: number];

/** Degrees clockwise from north, and degrees above the plane. */
export type Heading = readonly [bearing: number, mark: number];

/** Space ends here, where a coordinate is still good to the metre. */
export const EDGE = 1e12;

export const RADIANS = Math.PI / 180;

export function checkedHeading(bearing: number, mark: number): Heading {
  return [wrap(within('A bearing', bearing, -360, 360)), within('A mark', mark, -90, 90)];
}

export function checkedPoint(coordinates: readonly number[]): Point {
  const at = (axis: number): number => within('A coordinate', coordinates[axis] ?? 0, -EDGE, EDGE);
  return [at(0), at(1), at(2)];
}

export function distance(a: Point, b: Point): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}

export function headingTo(from: Point, to: Point): Heading {
  const [x, y, z] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  return [wrap(Math.atan2(x, y) / RADIANS), Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

export function travel([x, y, z]: Point, [bearing, mark]: Heading, km: number): Point {
  const level = km * Math.cos(mark * RADIANS);
  return [
    settle(x + level * Math.sin(bearing * RADIANS)),
    settle(y + level * Math.cos(bearing * RADIANS)),
    settle(z + km * Math.sin(mark * RADIANS)),
  ];
}

/** Turns the short way round, by at most `degrees` on each axis. */
export function turn(from: Heading, to: Heading, degrees: number): Heading {
  const swing = wrap(to[0] - from[0] + 180) - 180;
  const bearing = Math.abs(swing) <= degrees ? to[0] : wrap(from[0] + Math.sign(swing) * degrees);
  return [bearing, approach(from[1], to[1], degrees)];
}

export function approach(from: number, to: number, step: number): number {
  return Math.abs(to - from) <= step ? to : from + Math.sign(to - from) * step;
}

function wrap(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

// To the millimetre, so that due east is not 6e-17 km north as well. Adding zero mends a -0.
function settle(km: number): number {
  return Math.round(Math.max(-EDGE, Math.min(EDGE, km)) * 1e6) / 1e6 + 0;
}
