// A nick's pattern is words with gaps: `$1` to `$99` capture, and `*` matches without capturing. Each
// gap takes as little as it can, so matching never backtracks and its time is linear.

const GAP = /(\$[1-9]\d?|\*)/;

/** A line made ready for matching, once for all the patterns that it is tried on. */
export interface TidyLine {
  readonly line: string;
  readonly folded: string;
}

export function tidy(text: string): TidyLine {
  const line = text.trim().replace(/ {2,}/g, ' ');
  return { line, folded: lower(line) };
}

// A letter whose lower case is longer would put every later index out.
function lower(text: string): string {
  return text.replace(/[^İ]+/g, (part) => part.toLowerCase());
}

/** What each `$n` stood for, or null if the line does not fit. Letter case and extra spaces do not count. */
export function matchPattern(
  pattern: string,
  { line, folded }: TidyLine,
): Map<string, string> | null {
  const [head = '', ...rest] = pattern.replace(/ +/g, ' ').split(GAP);

  if (!folded.startsWith(lower(head))) return null;

  const captures = new Map<string, string>();
  let at = head.length;
  for (let index = 0; index < rest.length; index += 2) {
    const [gap = '', literal = ''] = [rest[index], lower(rest[index + 1] ?? '')];
    const isLast = index + 2 >= rest.length;
    const end = isLast ? folded.length - literal.length : folded.indexOf(literal, at);
    if (end < at || !folded.startsWith(literal, end)) return null;
    captures.set(gap, line.slice(at, end));
    at = end + literal.length;
  }
  return at === line.length ? captures : null;
}

export function fillReplacement(
  replacement: string,
  captures: ReadonlyMap<string, string>,
): string[] {
  return replacement.split(GAP).map((part) => (part !== '*' ? (captures.get(part) ?? part) : part));
}

/** The `$n` that a text mentions. */
export function gapsIn(text: string): string[] {
  return text.match(/\$[1-9]\d?/g) ?? [];
}
