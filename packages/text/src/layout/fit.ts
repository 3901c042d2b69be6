// `pad` makes short text longer and `crop` makes long text shorter, both by what shows on screen
// and a line at a time. For an exact width, use both: `pad(crop(name, 12), 12)`.

import { join, type StyledText, type Text } from '../styled-text.js';
import { graphemes } from '../width.js';
import { linesOf } from './lines.js';
import { checkColumns } from './viewport.js';

/** Where text sits in a space wider than itself. */
export type Align = 'left' | 'right' | 'center';

/**
 * Fills each line out to `width` columns. Longer lines are left alone. `fill` is markup, and may be
 * a pattern of several characters.
 *
 * @example pad(' Who ', 78, { align: 'center', fill: '|b-' })
 * @throws RangeError unless `width` is from 0 to 10,000 and `fill` is visible and on one line.
 */
export function pad(
  text: Text,
  width: number,
  { align = 'left', fill = ' ' }: { align?: Align; fill?: string } = {},
): StyledText {
  checkColumns('The width to pad to', width, 0);
  const pattern = oneLine('The fill', fill);
  if (pattern.width === 0) throw new RangeError('The fill must be at least one column wide.');

  const lines = linesOf(text).map((line) => {
    const spare = Math.max(0, width - line.width);
    const before = { left: 0, center: Math.floor(spare / 2), right: spare }[align];
    return join([filler(pattern, before), line, filler(pattern, spare - before)]);
  });
  return join(lines, '\n');
}

/**
 * Cuts each line down to `width` columns, ending a cut line with `suffix` if there is room for it.
 * `suffix` is markup, and is `...` unless given.
 *
 * @throws RangeError unless `width` is from 0 to 10,000 and `suffix` is on one line.
 */
export function crop(
  text: Text,
  width: number,
  { suffix = '...' }: { suffix?: string } = {},
): StyledText {
  checkColumns('The width to crop to', width, 0);
  const ending = oneLine('The suffix', suffix);

  const lines = linesOf(text).map((line) => {
    if (line.width <= width) return line;
    if (ending.width > width) return take(line, width);
    return take(line, width - ending.width).concat(ending);
  });
  return join(lines, '\n');
}

function oneLine(name: string, markup: string): StyledText {
  const [line, second] = linesOf(markup);
  if (!line || second) throw new RangeError(`${name} must not contain a line break.`);
  return line;
}

/** As much of the start of a line as fits in `width`. */
function take(line: StyledText, width: number): StyledText {
  let used = 0;
  for (const letter of graphemes(line.plain)) {
    used += letter.width;
    if (used > width) return line.slice(0, letter.index);
  }
  return line;
}

/** Exactly `width` columns of a pattern, with a space where half a wide character would be. */
function filler(pattern: StyledText, width: number): Text {
  if (pattern.toMarkup() === ' ') return ' '.repeat(width);
  const copies = Array<StyledText>(Math.ceil(width / pattern.width)).fill(pattern);
  const fitting = take(join(copies), width);
  return fitting.concat(' '.repeat(width - fitting.width));
}
