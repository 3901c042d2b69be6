// Softcode is split before it is evaluated, so a comma or a semicolon that a substitution brings in
// is only ever text.

/** Where the brace that closes the one at `open` is, or -1. */
export function closingBrace(code: string, open: number): number {
  let level = 0;
  for (let at = open; at < code.length; at++) {
    const char = code[at];
    if (char === '\\' || char === '%') at++;
    else if (char === '{') level++;
    else if (char === '}' && --level === 0) return at;
  }
  return -1;
}

/** Where the first of the characters in `stops` is that is neither escaped nor nested, or -1. */
export function scanTo(code: string, stops: string, from = 0): number {
  const awaited: string[] = [];
  const open = { ')': 0, ']': 0 };
  for (let at = from; at < code.length; at++) {
    const char = code.charAt(at);
    if (char === '\\' || char === '%') {
      at++;
    } else if (char === '{') {
      at = closingBrace(code, at);
      if (at < 0) return -1;
    } else if (char === '(' || char === '[') {
      const closer = char === '(' ? ')' : ']';
      awaited.push(closer);
      open[closer]++;
    } else if ((char === ')' || char === ']') && open[char] > 0) {
      // This also closes whatever was opened since, which forgives a smiley within brackets.
      for (let closed; closed !== char;) {
        closed = awaited.pop();
        open[closed === ')' ? ')' : ']']--;
      }
    } else if (stops.includes(char) && (awaited.length === 0 || char === ')' || char === ']')) {
      return at;
    }
  }
  return -1;
}

/** Splits into at most `most` pieces, at each `separator` that is neither escaped nor nested. */
export function splitCode(code: string, separator: string, most = Infinity): string[] {
  const pieces: string[] = [];
  let from = 0;
  while (pieces.length < most - 1) {
    const at = scanTo(code, separator, from);
    if (at < 0) break;
    pieces.push(code.slice(from, at));
    from = at + 1;
  }
  return [...pieces, code.slice(from)];
}

/** Trims `code`, and takes off a pair of braces that encloses all of it. */
export function unbrace(code: string): string {
  const trimmed = code.trim();
  const isEnclosed = trimmed.startsWith('{') && closingBrace(trimmed, 0) === trimmed.length - 1;
  return isEnclosed ? trimmed.slice(1, -1) : trimmed;
}
