import type { StyledText } from '#core';
import { SPACE } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { mapText, repeatText, trimText } from '../text/letters.js';
import {
  checkWidth,
  cut,
  drawAll,
  filler,
  fitTo,
  LINE_WIDTH,
  padTo,
  sideNamed,
  wrapLines,
} from './fitting.js';

function inRows<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, row) =>
    items.slice(row * size, (row + 1) * size),
  );
}

/** Wraps text whose first line has a width of its own. */
function wrapUnevenly(
  call: Call,
  text: StyledText,
  firstWidth: number,
  width: number,
): StyledText[] {
  if (firstWidth === width) return wrapLines(call, text, width);
  const spaced = mapText(text, (plain) => plain.replaceAll('\t', ' '));
  const [first] = wrapLines(call, spaced, firstWidth);
  if (!first) return [];
  const used = spaced.plain.indexOf(first.plain) + first.plain.length;
  const rest = trimText(spaced.slice(used), ' ', true, false);
  return [first, ...wrapLines(call, rest.slice(rest.plain.startsWith('\n') ? 1 : 0), width)];
}

function wrap(call: Call): StyledText {
  const width = checkWidth(call, call.integer(1, LINE_WIDTH));
  const side = sideNamed(call.string(2) || 'left') ?? call.fail('INVALID JUSTIFICATION SPECIFIED');
  const hanging = repeatText(call, SPACE, checkWidth(call, call.integer(5), 0));
  const firstWidth = checkWidth(call, call.integer(7, width));
  const lines = wrapUnevenly(call, call.text(0), firstWidth, width);
  return drawAll(call, lines, call.has(6) ? call.separator(6) : '\n', (line, at) => {
    const body = padTo(call, line, at === 0 ? firstWidth : width, side);
    return call.join([at === 0 ? '' : hanging, call.text(3), body, call.text(4)], '');
  });
}

function columns(call: Call): StyledText {
  const width = checkWidth(call, call.integer(1));
  const indent = checkWidth(call, call.integer(3), 0);
  const perRow = checkWidth(call, Math.floor((LINE_WIDTH - indent) / width));
  return drawAll(call, inRows(call.list(0, 2), perRow), '', (row) => {
    const cells = row.map((item, at) => (at === perRow - 1 ? cut : fitTo)(call, item, width));
    return call.join([' '.repeat(indent), ...cells, '\n'], '');
  });
}

function table(call: Call): StyledText {
  const width = checkWidth(call, call.integer(1, 10));
  const perRow = checkWidth(call, Math.floor(call.integer(2, LINE_WIDTH) / width));
  return drawAll(call, inRows(call.list(0, 3), perRow), '\n', (row) =>
    drawAll(call, row, call.separator(4), (item) => {
      // Unlike ljust(), the fill starts afresh where the item ends.
      const shown = cut(call, item, width);
      return call.join([shown, filler(call, call.text(5), 0, width - shown.width)], '');
    }),
  );
}

export const PARAGRAPHS: FunctionTable = {
  topic: 'paragraphs and tables',
  functions: {
    wrap: {
      usage:
        '<text>[, <width>[, <side>[, <left>[, <right>[, <hang>[, <separator>[, <first width>]]]]]]]',
      help: 'Breaks text into padded lines, with optional borders and a hanging indent.',
      arity: [1, 8],
      run: wrap,
    },
    columns: {
      usage: '<list>, <width>[, <delimiter>[, <indent>]]',
      help: 'Sets a list in as many columns as fit in 78, ending every row with a line break.',
      arity: [2, 4],
      run: columns,
    },
    table: {
      usage: '<list>[, <width>[, <line width>[, <delimiter>[, <separator>[, <fill>]]]]]',
      help: 'Sets a list in rows of fields, which are 10 wide unless told.',
      arity: [1, 6],
      run: table,
    },
  },
};
