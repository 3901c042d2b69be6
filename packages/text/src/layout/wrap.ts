// Wrapping chooses its breaks on the plain text and then slices the styled text at them, so a
// colour or a link carries over a break without any code being copied from line to line.

import { StyledText, type Text } from '../styled-text.js';
import { type Grapheme, graphemes } from '../width.js';
import { linesOf } from './lines.js';
import { checkColumns } from './viewport.js';

/**
 * Breaks `text` into lines of at most `width` columns, at spaces where it can. Existing line breaks
 * and leading indentation are kept, and `indent` hangs each continuation line. Only a single
 * character wider than `width` can overflow.
 *
 * @example wrap('Exits: north, south, east', 14, { indent: 7 })
 * @throws RangeError unless `width` is from 1 to 10,000 and `indent` is less than it.
 */
export function wrap(
  text: Text,
  width: number,
  { indent = 0 }: { indent?: number } = {},
): StyledText[] {
  checkColumns('The width to wrap to', width, 1);
  checkColumns('The hanging indent', indent, 0, width - 1);
  return linesOf(text).flatMap((line) =>
    line.width <= width ? [line] : wrapLine(line, width, indent),
  );
}

function wrapLine(line: StyledText, width: number, indent: number): StyledText[] {
  const letters = [...graphemes(line.plain)];
  const lines: StyledText[] = [];
  let start = 0;

  for (let first = letters[start]; first; first = letters[start]) {
    // The indent gives way if it would leave no room for a wide character.
    const margin = lines.length > 0 ? Math.max(0, Math.min(indent, width - first.width)) : 0;
    const end = findBreak(letters, start, width - margin);
    const last = letters.slice(start, end).findLast((letter) => !isSpace(letter));
    if (last) {
      const piece = line.slice(first.index, last.index + last.text.length);
      lines.push(margin > 0 ? StyledText.fromPlain(' '.repeat(margin)).concat(piece) : piece);
    }
    start = end;
    while (isSpace(letters[start])) start++;
  }
  return lines.length > 0 ? lines : [StyledText.fromPlain('')];
}

/** Where a line that starts at `start` should end. It always takes at least one letter. */
function findBreak(letters: readonly Grapheme[], start: number, room: number): number {
  let wordEnd: number | undefined;
  let used = 0;
  for (let at = start, letter = letters[at]; letter; letter = letters[++at]) {
    if (at > start && isSpace(letter) && !isSpace(letters[at - 1])) wordEnd = at;
    used += letter.width;
    if (used > room) return wordEnd ?? Math.max(at, start + 1);
  }
  return letters.length;
}

function isSpace(letter: Grapheme | undefined): boolean {
  return letter?.text === ' ';
}
