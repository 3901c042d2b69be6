const UNITS = [
  ['d', 86_400],
  ['h', 3_600],
  ['m', 60],
  ['s', 1],
] as const;

/** The two largest units of a length of time, such as `3h 20m`. */
export function shortDuration(seconds: number): string {
  let left = Math.max(0, Math.round(seconds));
  const parts = UNITS.map(([unit, size]) => {
    const count = Math.floor(left / size);
    left -= count * size;
    return count > 0 ? `${count}${unit}` : '';
  });
  const first = parts.findIndex(Boolean);
  return first === -1
    ? '0s'
    : parts
        .slice(first, first + 2)
        .join(' ')
        .trim();
}
