import type { StyledText } from '#core';
import { EMPTY, type FunctionResult, toValue } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';
import {
  checkWidth,
  cut,
  drawAll,
  filler,
  fitTo,
  LINE_WIDTH,
  type Side,
  sideNamed,
  wrapLines,
} from '../layout/fitting.js';
import { paint } from '../text/color-codes.js';
import { screenWidth } from './screen-width.js';

/** The fill that shows between the end of a header and its title. */
const MARGIN = 2;
const STYLE_USAGE =
  '<width>[, <fill>[, <fill colour>[, <title colour>[, <bracket colour>[, <left>[, <right>]]]]]]';

/** A negative width asks for that of the enactor's screen. */
function widthAt(call: Call, index: number): number {
  const width = call.integer(index, LINE_WIDTH);
  return checkWidth(call, width < 0 ? screenWidth(call, call.enactor) : width, 0);
}

function textOr(call: Call, index: number, fallback: FunctionResult): StyledText {
  return call.has(index) ? call.text(index) : toValue(fallback);
}

/** Draws a header whose first arguments are titles, one for each of `sides`. */
function header(call: Call, sides: readonly Side[]): StyledText {
  const options = sides.length;
  const width = widthAt(call, options);
  const fill = paint(textOr(call, options + 1, '-'), call.string(options + 2));
  const open = paint(textOr(call, options + 5, '[ '), call.string(options + 4));
  const close = paint(textOr(call, options + 6, ' ]'), call.string(options + 4));

  const parts: StyledText[] = [];
  let column = 0;
  for (const [index, side] of sides.entries()) {
    const room = width - Math.max(column, MARGIN) - MARGIN - open.width - close.width;
    if (!call.has(index) || room <= 0) continue;
    const title = paint(cut(call, call.text(index), room), call.string(options + 3));
    const label = call.join([open, title, close], '');
    const spare = width - label.width;
    const start = { left: MARGIN, center: Math.floor(spare / 2), right: spare - MARGIN }[side];
    parts.push(filler(call, fill, column, start), label);
    column = start + label.width;
  }
  return call.join([...parts, filler(call, fill, column, width)], '');
}

function titled(name: string, where: string, ...sides: Side[]): SoftcodeFunction {
  return {
    usage: '<title>, '.repeat(sides.length) + STYLE_USAGE,
    help: `Draws a line with ${where}.`,
    arity: [1, sides.length + 7],
    aliases: [`orig_${name}`],
    run: (call) => header(call, sides),
  };
}

export const HEADERS: FunctionTable = {
  topic: 'library: headers',
  functions: {
    header_l: titled('header_l', 'a title at the left', 'left'),
    header_c: titled('header_c', 'a title in the middle', 'center'),
    header_r: titled('header_r', 'a title at the right', 'right'),
    header_lr: titled('header_lr', 'a title at each end', 'left', 'right'),
    header_n: {
      usage: '<width>[, <colour>[, <fill>]]',
      help: 'Draws a line with no title.',
      arity: [0, 3],
      aliases: ['orig_header_n'],
      run: (call) => filler(call, paint(textOr(call, 2, '-'), call.string(1)), 0, widthAt(call, 0)),
    },
  },
};

export const BORDERS: FunctionTable = {
  topic: 'library: boxes',
  functions: {
    cust_bdr_tb: {
      usage: '[<colour>[, <width>[, <fill>[, <left corner>[, <right corner>]]]]]',
      help: 'Draws the top or bottom of a box. A negative width fits the screen.',
      arity: [0, 5],
      run(call) {
        const width = widthAt(call, 1);
        const left = textOr(call, 3, '+');
        const right = textOr(call, 4, left);
        const middle = filler(call, textOr(call, 2, '-'), 0, width - left.width - right.width);
        return paint(cut(call, call.join([left, middle, right], ''), width), call.string(0));
      },
    },
    cust_bdr_m: {
      usage: '<text>[, <colour>[, <width>[, <left>[, <right>[, <side>]]]]]',
      help: 'Wraps text between the sides of a box, to the left, centre or right (l, c, r).',
      arity: [1, 6],
      run(call) {
        const left = paint(textOr(call, 3, '|'), call.string(1));
        const right = paint(textOr(call, 4, left), call.string(1));
        const room = checkWidth(call, widthAt(call, 2) - left.width - right.width);
        const lines = call.has(0) ? wrapLines(call, call.text(0), room) : [EMPTY];
        return drawAll(call, lines, '\n', (line) =>
          call.join([left, fitTo(call, line, room, sideNamed(call.string(5))), right], ''),
        );
      },
    },
  },
};
