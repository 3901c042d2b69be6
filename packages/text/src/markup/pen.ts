// The pen remembers the codes read so far, as a terminal would. The subtle part is that a terminal
// has one switch for both "bold" and "bright": `|r` is that switch plus red, so `|r|H` is dark red
// and `|h|!R` is bright red.

import { BRIGHT } from '../palette.js';
import type { Flag, Link, Run, Style } from '../runs.js';
import { isDark, readBackground, readColor } from './color-codes.js';

const SWITCHES = new Map<string, readonly [Flag, boolean]>([
  ['u', ['underline', true]],
  ['U', ['underline', false]],
  ['i', ['italic', true]],
  ['I', ['italic', false]],
  ['s', ['strike', true]],
  ['S', ['strike', false]],
  ['*', ['inverse', true]],
  ['^', ['blink', true]],
]);

/** Follows colour and style codes, and says what style they have left in force. */
export class Pen {
  /** A named foreground is kept here in its dark form. */
  #style: { -readonly [Key in keyof Style]: Style[Key] } = {};

  /** Why the switch is on is kept too, so that `|rred |530orange` does not end up bold. */
  #highlight: 'off' | 'bold' | 'bright' = 'off';

  /** `text` in the style that is in force. */
  write(text: string, link?: Link): Run {
    const { fg, bg, italic, underline, strike, inverse, blink } = this.#style;
    const isBright = isDark(fg) && this.#highlight !== 'off';
    const bold = !isBright && this.#highlight === 'bold';
    const shown = isBright ? fg + BRIGHT : fg;
    return { text, fg: shown, bg, bold, italic, underline, strike, inverse, blink, link };
  }

  /** Whether the pen is as it is after `|n`. */
  get isReset(): boolean {
    return Object.values(this.write('')).every((value) => value !== 0 && !value);
  }

  /** Obeys the source of one `style` token. */
  apply(source: string): void {
    const code = source.slice(1);
    const change = SWITCHES.get(code);
    if (change) this.#style[change[0]] = change[1];
    else if (code === 'n') this.#reset();
    else if (code === 'h') this.#highlight = 'bold';
    else if (code === 'H') this.#highlight = 'off';
    else if (code.startsWith('[')) this.#style.bg = readBackground(code.slice(1));
    else if (code.startsWith('!')) this.#style.fg = readColor(code.slice(1));
    else if (code.length === 1) this.#useNamedColor(code);
    else this.#style.fg = readColor(code);
  }

  #useNamedColor(letter: string): void {
    const dark = letter.toUpperCase();
    this.#style.fg = readColor(dark);
    this.#highlight = letter === dark ? 'off' : 'bright';
  }

  #reset(): void {
    this.#style = {};
    this.#highlight = 'off';
  }
}
