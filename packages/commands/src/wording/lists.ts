export const MAX_ROWS = 200;

/** The start of a list that may be as long as the world, and a line to say what was left off. */
export function limited<T>(items: readonly T[], most = MAX_ROWS): { shown: T[]; note: string } {
  const note = items.length > most ? `That is the first ${most} of ${items.length}.` : '';
  return { shown: items.slice(0, most), note };
}
