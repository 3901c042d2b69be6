// A string's length says little about the room it takes: `测` fills two columns, an accent fills
// none, and a family emoji is eleven code units in two columns. So text is measured, and cut, in
// graphemes: what a reader would call one character.

import stringWidth from 'string-width';

/** What a tab counts as. Its real width depends on where it lands, so layouts replace it. */
export const TAB = '    ';

/** One character as a reader sees it. */
export interface Grapheme {
  readonly text: string;
  /** Where it starts in the string. */
  readonly index: number;
  readonly width: number;
}

const PRINTABLE_ASCII = /^[ -~]*$/;
// Latin, Greek, Cyrillic, box drawing, kana, Han and whole Hangul syllables never join one another.
const STANDS_ALONE =
  /^[ -~\u00a0-\u02ff\u0391-\u0481\u2010-\u2027\u2500-\u259f\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e]*$/;
const HAN_OR_HANGUL = /^[\u4e00-\u9fff\uac00-\ud7a3]$/;
const MAX_KNOWN_WIDTHS = 5_000;
const WINDOW = 256;
// string-width takes microseconds for each call, and a text uses the same few characters many times.
const knownWidths = new Map<string, number>();
const segmenter = new Intl.Segmenter();

/** The columns taken by the widest line of `plain`. */
export function plainWidth(plain: string): number {
  if (PRINTABLE_ASCII.test(plain)) return plain.length;
  return plain.split('\n').reduce((widest, line) => Math.max(widest, lineWidth(line)), 0);
}

/** The graphemes of one line. */
export function* graphemes(line: string): Generator<Grapheme> {
  let index = 0;
  for (const text of split(line)) {
    yield { text, index, width: graphemeWidth(text) };
    index += text.length;
  }
}

function lineWidth(line: string): number {
  if (PRINTABLE_ASCII.test(line)) return line.length;
  let width = 0;
  for (const text of split(line)) width += graphemeWidth(text);
  return width;
}

function graphemeWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return 1;
  if (HAN_OR_HANGUL.test(text)) return 2;
  if (text === '\t') return TAB.length;
  const width = knownWidths.get(text) ?? stringWidth(text);
  if (knownWidths.size >= MAX_KNOWN_WIDTHS) knownWidths.clear();
  // A longer one may be a slice that keeps a whole line alive.
  if (text.length <= 12) knownWidths.set(text, width);
  return width;
}

function split(line: string): Iterable<string> {
  return STANDS_ALONE.test(line) ? line : segments(line);
}

// Node 20 copies the whole input for each segment, which is quadratic on a long line, so the
// segmenter is shown a window at a time.
function* segments(line: string): Generator<string> {
  let start = 0;
  let size = WINDOW;
  while (start < line.length) {
    const splitsPair = (line.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const end = start + size + (splitsPair ? 1 : 0);
    const from = start;
    for (const { segment } of segmenter.segment(line.slice(start, end))) {
      // A grapheme that touches the window's edge may go on beyond it.
      if (start + segment.length === end && end < line.length) break;
      yield segment;
      start += segment.length;
      if (start - from >= WINDOW) break;
    }
    size = start === from ? size * 2 : WINDOW;
  }
}
