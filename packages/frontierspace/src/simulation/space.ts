// The simulation knows nothing of rooms, players, storage or ALisp. Hulls are plain data, and all
// else that it needs of the world is this interface.
import type { Catalog } from '../catalog/catalog.js';
import type { Hull } from './hull.js';

/** What passes to and from programs. */
export type Datum = number | string | boolean | readonly Datum[];

export interface Space {
  readonly catalog: Catalog;
  get(id: number): Hull | undefined;
  named(name: string): Hull[];
  /** Plain text for whoever is aboard. */
  tell(hull: Hull, text: string): void;
  /** Asks for a callback on the hull's devices, once the work in hand is done. */
  signal(hull: Hull, callback: string, ...args: Datum[]): void;
}

/**
 * An order that cannot be carried out, with the reason as plain text. Every operation checks before
 * it changes anything, so a program that catches one of these finds the ship as it was.
 */
export class Refused extends Error {}

export function refuse(reason: string): never {
  throw new Refused(reason);
}

/** Written so that NaN fails too. */
export function within(what: string, value: number, min: number, max: number): number {
  if (!(value >= min && value <= max)) refuse(`${what} must be from ${min} to ${max}.`);
  return value;
}

export function wholeWithin(what: string, value: number, min: number, max: number): number {
  if (!Number.isInteger(value)) refuse(`${what} must be a whole number.`);
  return within(what, value, min, max);
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += measure(item);
  return total;
}
