// A table holds its cells and is drawn afresh for each reader:
//
//   new Table({ headers: ['Name', 'Gold'], align: ['left', 'right'] }).addRow('Ann', 12);
//
//   Name  Gold          or, for a screen reader:
//   ----------
//   Ann     12          Name: Ann, Gold: 12

import { join, styled, type StyledText, type Text } from '../styled-text.js';
import { shareWidths } from './column-widths.js';
import { type Align, pad } from './fit.js';
import { linesOf } from './lines.js';
import { checkColumns, type Layout, type Viewport } from './viewport.js';
import { wrap } from './wrap.js';

/** What a table can hold. A string is markup. */
export type Cell = Text | number;

/** For `new Table`. */
export interface TableOptions {
  /** Without these, there is no heading. */
  readonly headers?: readonly Text[];
  /** More can be added with `addRow`. */
  readonly rows?: readonly (readonly Cell[])[];
  /** `header`, the default, draws only a rule under the headings. */
  readonly border?: 'box' | 'header' | 'none';
  /** One for each column. The default is `left`. */
  readonly align?: readonly Align[];
}

type Row = readonly StyledText[];

const OPEN = { left: styled(''), between: styled('  '), right: styled('') };
const BOXED = { left: styled('|| '), between: styled(' || '), right: styled(' ||') };

/**
 * Rows and columns that shrink and wrap to fit whoever is reading them.
 *
 * @example
 * this.msg(new Table({ headers: ['Name', 'Gold'] }).addRow('Ann', 12));
 */
export class Table implements Layout {
  readonly #headers: Row;
  readonly #rows: Row[];
  readonly #border: TableOptions['border'];
  readonly #align: readonly Align[];

  constructor({ headers = [], rows = [], border = 'header', align = [] }: TableOptions = {}) {
    this.#headers = toRow(headers);
    this.#rows = rows.map(toRow);
    this.#border = border;
    this.#align = [...align];
  }

  /** Adds a row at the bottom. A short row is filled out with empty cells. */
  addRow(...cells: Cell[]): this {
    this.#rows.push(toRow(cells));
    return this;
  }

  /**
   * Draws the table. Where even narrow columns cannot fit, it lists records instead.
   *
   * @throws RangeError unless the viewport's width is from 1 to 10,000.
   */
  render({ width, screenReader }: Viewport): StyledText {
    checkColumns('The width of a viewport', width, 1);
    const wanted = this.#wantedWidths();
    if (wanted.length === 0) return styled('');
    if (screenReader) return join(this.#records(), '\n');

    const widths = shareWidths(wanted, width - this.#frameWidth(wanted.length));
    if (widths) return join(this.#grid(widths), '\n');
    return join(wrap(join(this.#records(), '\n'), width, { indent: width > 2 ? 2 : 0 }), '\n');
  }

  /** The table as markup, 78 columns wide at most. */
  toString(): string {
    return this.render({ width: 78, screenReader: false }).toMarkup();
  }

  get #frame(): typeof OPEN {
    return this.#border === 'box' ? BOXED : OPEN;
  }

  #frameWidth(columns: number): number {
    const { left, between, right } = this.#frame;
    return left.width + between.width * (columns - 1) + right.width;
  }

  #wantedWidths(): number[] {
    const widths: number[] = [];
    for (const row of [this.#headers, ...this.#rows]) {
      for (const [column, cell] of row.entries()) {
        widths[column] = Math.max(widths[column] ?? 1, cell.width);
      }
    }
    return widths;
  }

  #grid(widths: readonly number[]): Text[] {
    const rule = this.#rule(widths);
    const edge = this.#border === 'box' ? rule : [];
    const head = this.#headers.length > 0 ? this.#drawRow(this.#headers, widths) : [];
    const body = this.#rows.flatMap((row) => this.#drawRow(row, widths));
    return [...edge, ...head, ...(head.length > 0 ? rule : []), ...body, ...(body[0] ? edge : [])];
  }

  /** A horizontal line, or nothing if this table has none. */
  #rule(widths: readonly number[]): string[] {
    if (this.#border === 'none') return [];
    const dashes = widths.map((width) => '-'.repeat(width));
    return [this.#border === 'box' ? `+-${dashes.join('-+-')}-+` : dashes.join('--')];
  }

  #drawRow(row: Row, widths: readonly number[]): StyledText[] {
    const { left, between, right } = this.#frame;
    const wrapped = widths.map((width, column) => wrap(row[column] ?? '', width));
    const height = wrapped.reduce((tallest, lines) => Math.max(tallest, lines.length), 0);

    return Array.from({ length: height }, (_, line) => {
      const cells = widths.map((width, column) =>
        pad(wrapped[column]?.[line] ?? '', width, { align: this.#align[column] }),
      );
      return left.concat(join(cells, between), right);
    });
  }

  /** Each value follows its heading, since a listener cannot glance up the column. */
  #records(): StyledText[] {
    if (this.#rows.length === 0) return [record(this.#headers, [])];
    return this.#rows.map((row) => record(row, this.#headers));
  }
}

function toRow(cells: readonly Cell[]): Row {
  return cells.map((cell) => styled(typeof cell === 'number' ? String(cell) : cell));
}

function record(row: Row, headers: Row): StyledText {
  const fields = row.flatMap((cell, column) => {
    if (isBlank(cell)) return [];
    const header = headers[column];
    const field = header && !isBlank(header) ? header.concat(': ', cell) : cell;
    return [join(linesOf(field), ' ')];
  });
  return join(fields, ', ');
}

function isBlank(cell: StyledText): boolean {
  return cell.plain.trim() === '';
}
