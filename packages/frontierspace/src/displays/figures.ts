// Numbers and results as plain text.
import type { Heading } from '../simulation/geometry.js';
import type { Datum } from '../simulation/space.js';

export function rounded(value: number): number {
  return Math.round(value * 10) / 10 + 0;
}

export function course([bearing, mark]: Heading): string {
  return `${Math.round(bearing) % 360} mark ${Math.round(mark) + 0}`;
}

/** What a component's command gave. */
export function outcome(result: Datum): string {
  const inline = (each: Datum): string => {
    if (typeof each === 'object') return each.map(inline).join('  ');
    return String(typeof each === 'number' ? rounded(each) : each);
  };
  if (result === true) return 'Done.';
  if (typeof result !== 'object' || result.some((each) => typeof each !== 'object')) {
    return inline(result);
  }
  return result.map(inline).join('\n') || 'Nothing.';
}
