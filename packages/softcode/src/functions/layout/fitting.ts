// Fitting text to a number of screen columns. Every layout function is built from these.

import { crop, type StyledText, wrap } from '#core';
import { EMPTY, type FunctionResult, SPACE } from '../../evaluator/values.js';
import { PIECE_COST } from '../../evaluator/meter.js';
import type { Call } from '../call.js';
import { mapText, repeatText } from '../text/letters.js';

export type Side = 'left' | 'right' | 'center';

/** The width that layouts assume when they are given none. */
export const LINE_WIDTH = 78;
const MAX_WIDTH = 7999;
const TAB_STOP = 8;
const GRAPHEME_COST = 40;
const SIDES: Record<string, Side> = { l: 'left', r: 'right', c: 'center' };

/** The side that a word names by its first letter. */
export function sideNamed(word: string): Side | undefined {
  return SIDES[word.charAt(0).toLowerCase()];
}

export function checkWidth(call: Call, width: number, least = 1): number {
  return width >= least && width <= MAX_WIDTH ? width : call.fail('OUT OF RANGE');
}

/** As much of `text` as fits. */
export function cut(call: Call, text: StyledText, width: number): StyledText {
  payToMeasure(call, text);
  return text.width <= width ? text : crop(text, width, { suffix: '' });
}

/** Columns `from` to `to` of a line covered in `pattern`, so that the two sides of a title agree. */
export function filler(call: Call, pattern: StyledText, from: number, to: number): StyledText {
  const width = to - from;
  if (width <= 0) return EMPTY;
  payToMeasure(call, pattern);
  const tile = mapText(pattern, (plain) => plain.replace(/[\n\t]/g, ' '));
  if (tile.width === 0) return repeatText(call, SPACE, width);
  const skipped = cut(call, tile, from % tile.width);
  const turned = call.join([tile.slice(skipped.plain.length), skipped], '');
  const whole = repeatText(call, turned, Math.floor(width / tile.width));
  const part = cut(call, turned, width % tile.width);
  // A space stands in for half of a wide character.
  return call.join([whole, part, repeatText(call, SPACE, (width % tile.width) - part.width)], '');
}

/** Fills text out to `width`. Wider text is left alone. */
export function padTo(
  call: Call,
  text: StyledText,
  width: number,
  side: Side = 'left',
  fill: StyledText = EMPTY,
): StyledText {
  payToMeasure(call, text);
  const spare = Math.max(0, width - text.width);
  const before = { left: 0, center: Math.floor(spare / 2), right: spare }[side];
  return call.join(
    [filler(call, fill, 0, before), text, filler(call, fill, before + text.width, width)],
    '',
  );
}

/** Cuts or fills text to exactly `width`. */
export function fitTo(
  call: Call,
  text: StyledText,
  width: number,
  side: Side = 'left',
  fill: StyledText = EMPTY,
): StyledText {
  return padTo(call, cut(call, text, width), width, side, fill);
}

/** Breaks text into lines, at spaces where it can. */
export function wrapLines(call: Call, text: StyledText, width: number): StyledText[] {
  payToMeasure(call, text);
  const paragraphs = text.split('\n');
  if (paragraphs.at(-1)?.plain === '') paragraphs.pop();
  return paragraphs.flatMap((paragraph) => wrap(expandTabs(call, paragraph), width));
}

/** Draws and joins the parts of a layout, giving up as soon as they outgrow the limit on output. */
export function drawAll<T>(
  call: Call,
  items: readonly T[],
  separator: FunctionResult,
  draw: (item: T, index: number) => StyledText,
): StyledText {
  let length = 0;
  const parts = items.map((item, index) => {
    const part = draw(item, index);
    call.meter.checkSize((length += part.plain.length));
    return part;
  });
  return call.join(parts, separator);
}

function expandTabs(call: Call, line: StyledText): StyledText {
  if (!line.plain.includes('\t')) return line;
  const pieces = line.split('\t');
  return drawAll(call, pieces, '', (piece, at) =>
    at === pieces.length - 1
      ? piece
      : padTo(call, piece, (Math.floor(piece.width / TAB_STOP) + 1) * TAB_STOP),
  );
}

// Anything beyond ASCII has to be cut into graphemes, which is many times slower.
function payToMeasure(call: Call, { plain }: StyledText): void {
  call.spend(PIECE_COST + plain.length * (/[^\n -~]/.test(plain) ? GRAPHEME_COST : 1));
}
