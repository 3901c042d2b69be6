// In a MUSH wildcard, `*` is any run of characters, `?` is one character, and a backslash makes the
// next character ordinary. Each `*` and `?` captures what it stood for:
//
//   matchWildcard('give * to ?*', 'give tea to Ann');  // the ranges of 'tea', 'A' and 'nn'
//
// The stars cut a pattern into pieces of fixed length. Putting each piece as far left as it will go
// never rules out a match, so nothing is ever tried twice and the text is read once.

/** A stretch of a string, as `slice` takes it. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** How {@link matchWildcard} compares letters. */
export interface WildcardOptions {
  readonly caseSensitive?: boolean;
}

/** Stands for a `?` among the characters of a piece. */
const ANY = null;
type Piece = (string | typeof ANY)[];

/**
 * Matches the whole of `text`. Earlier stars take as little as they can.
 *
 * @returns one range for each `*` and `?`, or `undefined` if the text does not match.
 */
export function matchWildcard(
  pattern: string,
  text: string,
  { caseSensitive = false }: WildcardOptions = {},
): Range[] | undefined {
  const fold = (letter: string): string => (caseSensitive ? letter : letter.toLowerCase());
  const pieces = readPieces(pattern, fold);
  const letters: string[] = [];
  const offsets = [0];
  let offset = 0;
  for (const letter of text) {
    letters.push(fold(letter));
    offsets.push((offset += letter.length));
  }

  const captures: Range[] = [];
  const capture = (from: number, to: number): void => {
    captures.push({ start: offsets[from] ?? offset, end: offsets[to] ?? offset });
  };
  let position = 0;
  for (const [index, piece] of pieces.entries()) {
    let start = 0;
    if (index === pieces.length - 1 && index > 0) start = letters.length - piece.length;
    else if (index > 0) start = find(piece, letters, position);
    if (start < position || !fits(piece, letters, start)) return undefined;

    if (index > 0) capture(position, start);
    piece.forEach((letter, at) => {
      if (letter === ANY) capture(start + at, start + at + 1);
    });
    position = start + piece.length;
  }
  return position === letters.length ? captures : undefined;
}

function readPieces(pattern: string, fold: (letter: string) => string): Piece[] {
  let piece: Piece = [];
  const pieces = [piece];
  let escaped = false;
  for (const letter of pattern) {
    if (escaped) piece.push(fold(letter));
    else if (letter === '*') pieces.push((piece = []));
    else if (letter === '?') piece.push(ANY);
    else if (letter !== '\\') piece.push(fold(letter));
    escaped = !escaped && letter === '\\';
  }
  if (escaped) piece.push('\\');
  return pieces;
}

function fits(piece: Piece, letters: readonly string[], start: number): boolean {
  if (start + piece.length > letters.length) return false;
  return piece.every((letter, at) => letter === ANY || letter === letters[start + at]);
}

// The shift-and search: bit n of `alive` says that the first n + 1 characters of the piece end
// here. Every partial match moves on in one step, so `*aaaa?b*` cannot make it start over.
function find(piece: Piece, letters: readonly string[], from: number): number {
  if (piece.length === 0) return from;
  if (from + piece.length > letters.length) return -1;
  const places = new Map<string | typeof ANY, bigint>();
  piece.forEach((letter, at) => {
    places.set(letter, (places.get(letter) ?? 0n) | (1n << BigInt(at)));
  });
  const anywhere = places.get(ANY) ?? 0n;
  const complete = 1n << BigInt(piece.length - 1);

  let alive = 0n;
  for (let at = from; at < letters.length; at++) {
    alive = ((alive << 1n) | 1n) & ((places.get(letters[at] ?? '') ?? 0n) | anywhere);
    if (alive >= complete) return at + 1 - piece.length;
  }
  return -1;
}
