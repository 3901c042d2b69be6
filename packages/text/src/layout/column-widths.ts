// When a table is too wide, its widest columns give way first: a description wraps long before a
// name or a number does.

/** Any narrower, and wrapped words are too broken up to read. */
const NARROWEST = 4;

/** Shares `room` among columns that want these widths, or gives undefined if it is too little. */
export function shareWidths(wanted: readonly number[], room: number): number[] | undefined {
  if (totalUnder(wanted, NARROWEST) > room) return undefined;
  if (totalUnder(wanted, Infinity) <= room) return [...wanted];

  let cap = NARROWEST;
  while (totalUnder(wanted, cap + 1) <= room) cap++;

  let spare = room - totalUnder(wanted, cap);
  return wanted.map((width) => {
    if (width <= cap) return width;
    return spare-- > 0 ? cap + 1 : cap;
  });
}

function totalUnder(widths: readonly number[], cap: number): number {
  return widths.reduce((total, width) => total + Math.min(width, cap), 0);
}
