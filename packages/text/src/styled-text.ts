// StyledText is text that has already been parsed, so it can be measured, cut and joined without
// any risk of splitting a code, or of reading a bar as one for a second time.

import { parseMarkup } from './markup/parse.js';
import { writeMarkup } from './markup/write.js';
import { normalizeRuns, type Run } from './runs.js';
import { plainWidth } from './width.js';

/** Anything that can be shown. A string is read as markup. */
export type Text = string | StyledText;

/**
 * Text with its colours, styles and links. No method changes it: each returns a new one.
 *
 * @example
 * const sign = styled('|rDanger|n: ').concat(StyledText.fromPlain('a|b'));
 * sign.plain; // 'Danger: a|b'
 * sign.slice(0, 3).toMarkup(); // '|rDan|n'
 */
export class StyledText {
  /** The text as plain JSON, for {@link StyledText.fromRuns} to take back. */
  readonly runs: readonly Run[];

  /** The characters shown, without their styles. */
  readonly plain: string;

  #width: number | undefined;
  #runStarts: number[] | undefined;

  private constructor(runs: readonly Run[]) {
    this.runs = runs;
    this.plain = runs.reduce((plain, run) => plain + run.text, '');
  }

  /** Reads the codes in `markup`. */
  static fromMarkup(markup: string): StyledText {
    // Every message comes through here, and most have no codes.
    if (!markup.includes('|')) return StyledText.fromPlain(markup);
    return new StyledText(parseMarkup(markup));
  }

  /** Takes `text` as it is, bars included. */
  static fromPlain(text: string): StyledText {
    return new StyledText(text === '' ? [] : [{ text }]);
  }

  /**
   * Copies and tidies `runs`. A link to anything but a command or an http(s) address is dropped.
   *
   * @throws RangeError if a colour does not exist.
   */
  static fromRuns(runs: readonly Run[]): StyledText {
    return new StyledText(normalizeRuns(runs));
  }

  /** The columns that the widest line takes on screen. */
  get width(): number {
    return (this.#width ??= plainWidth(this.plain));
  }

  /** This text, then the others. No part's style reaches the next. */
  concat(...others: Text[]): StyledText {
    return join([this, ...others]);
  }

  /** Like `plain.slice`, but keeping the styles. */
  slice(start: number, end = this.plain.length): StyledText {
    const from = this.#resolve(start);
    const to = this.#resolve(end);
    if (from >= to) return StyledText.fromPlain('');
    if (to - from === this.plain.length) return this;

    const first = this.#runAt(from);
    let offset = this.#starts[first] ?? 0;
    const runs = this.runs.slice(first, this.#runAt(to - 1) + 1).map((run) => {
      const text = run.text.slice(Math.max(0, from - offset), to - offset);
      offset += run.text.length;
      return { ...run, text };
    });
    return new StyledText(runs);
  }

  /** Like `plain.split`, but keeping the styles. The separator is not markup. */
  split(separator: string): StyledText[] {
    let start = 0;
    return this.plain.split(separator).map(({ length }) => {
      const part = this.slice(start, start + length);
      start += length + separator.length;
      return part;
    });
  }

  /** Markup that shows this text and leaves no style open. */
  toMarkup(): string {
    return writeMarkup(this.runs);
  }

  /** The same as {@link toMarkup}, so that styled text is safe in a template literal. */
  toString(): string {
    return this.toMarkup();
  }

  get #starts(): readonly number[] {
    let end = 0;
    return (this.#runStarts ??= this.runs.map(({ text }) => (end += text.length) - text.length));
  }

  #resolve(index: number): number {
    const whole = Math.trunc(index) || 0;
    const { length } = this.plain;
    return whole < 0 ? Math.max(0, length + whole) : Math.min(whole, length);
  }

  // A binary search, because wrapping slices once a line and a rainbow has a run for each letter.
  #runAt(index: number): number {
    const starts = this.#starts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Parses a string as markup, and passes styled text through. */
export function styled(text: Text): StyledText {
  return typeof text === 'string' ? StyledText.fromMarkup(text) : text;
}

/** The characters that `text` shows. The result is not markup: `||r` gives `|r`. */
export function stripMarkup(text: Text): string {
  return styled(text).plain;
}

/** The columns that the widest line of `text` takes on screen. A tab counts as four. */
export function displayWidth(text: Text): number {
  return styled(text).width;
}

/** Joins any number of parts in one pass. */
export function join(parts: readonly Text[], separator: Text = ''): StyledText {
  const between = styled(separator).runs;
  return StyledText.fromRuns(
    parts.flatMap((part, index) => [...(index > 0 ? between : []), ...styled(part).runs]),
  );
}
