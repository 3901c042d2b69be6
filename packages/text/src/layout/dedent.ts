// Help is written in template literals, indented to match the code around it. `dedent` takes that
// indentation off again, and keeps whatever is indented further.

/** Removes the indentation that all lines share, and blank lines from the start and the end. */
export function dedent(text: string): string {
  const all = text.split(/\r?\n/).map((line) => (line.trim() === '' ? '' : line));
  const lines = all.slice(all.findIndex(Boolean), all.findLastIndex(Boolean) + 1);
  const margin = lines
    .filter(Boolean)
    .reduce((least, line) => Math.min(least, line.search(/[^ \t]/)), Infinity);
  return lines.map((line) => line.slice(margin)).join('\n');
}
