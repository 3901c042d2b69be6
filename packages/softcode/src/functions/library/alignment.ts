import type { StyledText } from '#core';
import { EMPTY, toInteger } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { checkWidth, drawAll, fitTo, type Side, sideNamed, wrapLines } from '../layout/fitting.js';

interface Column {
  readonly text: StyledText;
  readonly width: number;
  readonly side?: Side;
}

/** Columns touch, so that the widths given add up to the width of the whole. */
function sideBySide(call: Call, columns: readonly Column[]): StyledText {
  const wrapped = columns.map((column) => ({
    ...column,
    lines: wrapLines(call, column.text, checkWidth(call, column.width)),
  }));
  const height = Math.max(...wrapped.map(({ lines }) => lines.length));
  return drawAll(call, Array.from({ length: height }), '\n', (_, row) =>
    drawAll(call, wrapped, '', ({ lines, width, side }) =>
      fitTo(call, lines[row] ?? EMPTY, width, side),
    ),
  );
}

function columnAt(call: Call, index: number): Column {
  return { text: call.text(index), width: call.integer(index + 1) };
}

function twoColumns(call: Call, left: Column, right: Column): StyledText {
  return right.text.plain === '' ? left.text : sideBySide(call, [left, right]);
}

export const ALIGNMENT: FunctionTable = {
  topic: 'library: columns',
  functions: {
    align: {
      usage: '<widths>, <text>, ...',
      help: 'Sets up to nine texts side by side. A width may start with l, c or r: align(10 r5, a, b).',
      arity: [2, 10],
      run(call) {
        const widths = call.list(0);
        if (widths.length !== call.args.length - 1)
          call.fail('NUMBER OF WIDTHS AND COLUMNS MUST BE EQUAL');
        const columns = widths.map(({ plain }, at) => {
          const side = sideNamed(plain);
          return { text: call.text(at + 1), width: toInteger(side ? plain.slice(1) : plain), side };
        });
        return sideBySide(call, columns);
      },
    },
    '2align': {
      usage: '<text>, <width>, <text>, <width>',
      help: 'Sets two texts side by side. Without a second, gives the first unchanged.',
      arity: [2, 4],
      run: (call) => twoColumns(call, columnAt(call, 0), columnAt(call, 2)),
    },
    '3align': {
      usage: '<text>, <width>, <text>, <width>, <text>, <width>',
      help: 'Sets three texts side by side.',
      arity: [6, 6],
      run: (call) =>
        sideBySide(
          call,
          [0, 2, 4].map((index) => columnAt(call, index)),
        ),
    },
    '2col': {
      usage: '<width>, <width>, <text>',
      help: 'Sets the first half of some lines beside the second half.',
      arity: [3, 3],
      run(call) {
        const lines = call.text(2).split('\n');
        const half = Math.ceil(lines.length / 2);
        return twoColumns(
          call,
          { text: call.join(lines.slice(0, half), '\n'), width: call.integer(0) },
          { text: call.join(lines.slice(half), '\n'), width: call.integer(1) },
        );
      },
    },
  },
};
