// An SSH terminal sends each key as it is pressed and shows only what comes back, so the editing that
// a telnet client does for itself has to be done here. Node's readline would do it, but it measures
// the whole line at each key, so one long paste would hold up every player.
import { StyledText } from '#text';

const HISTORY_LINES = 100;
// An escape sequence, whole or cut short by the end of the packet, or else a single character.
// eslint-disable-next-line no-control-regex -- ESC is how a terminal begins a key.
const KEY = /\x1b(?:\[[\d;]{0,16}[^\d;]?|O.?)?|\r\n?|./gsu;
// eslint-disable-next-line no-control-regex -- ESC is how a terminal begins a key.
const UNFINISHED = /^\x1b(?:\[[\d;]{0,15}|O)?$/;

export interface EditorEvents {
  line(text: string): void;
  tooLong(): void;
  /** Ctrl-D on an empty line. */
  quit(): void;
}

export class LineEditor {
  /** A hidden line is neither drawn nor remembered. */
  isHidden = false;
  /** The characters up to the cursor, and those after it from last to first. */
  #before: string[] = [];
  #after: string[] = [];
  #isTooLong = false;
  #unfinished = '';
  #isAfterCr = false;
  readonly #history: string[] = [];
  #back = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly events: EditorEvents,
  ) {}

  feed(text: string): void {
    const keys = (this.#unfinished + text).match(KEY) ?? [];
    this.#unfinished = UNFINISHED.test(keys.at(-1) ?? '') ? (keys.pop() ?? '') : '';
    for (const key of keys) {
      if (key !== '\n' || !this.#isAfterCr) this.#press(key);
      this.#isAfterCr = key === '\r';
    }
  }

  forgetHistory(): void {
    this.#history.length = this.#back = 0;
  }

  /** As much of the line as fits in `room` columns around the cursor, and a move back to the cursor. */
  draw(room: number): string {
    if (this.isHidden || room < 1) return '';
    const before = fit(this.#before.slice(-room).reverse(), room);
    const after = fit(this.#after.slice(-room).reverse(), room - before.width);
    const back = after.width > 0 ? `\x1b[${after.width}D` : '';
    return [...before.characters.reverse(), ...after.characters, back].join('');
  }

  #press(key: string): void {
    const [before, after] = [this.#before, this.#after];
    const move = (from: string[], to: string[], count: number): void => {
      for (const character of from.splice(-count).reverse()) to.push(character);
    };
    const name = key.replace('\x1bO', '\x1b[');
    if (/^[\r\n]/.test(key)) this.#enter();
    else if (key === '\x7f' || key === '\b') before.pop();
    else if (name === '\x1b[3~') after.pop();
    else if (name === '\x1b[D') move(before, after, 1);
    else if (name === '\x1b[C') move(after, before, 1);
    else if (['\x01', '\x1b[H', '\x1b[1~'].includes(name)) move(before, after, Infinity);
    else if (['\x05', '\x1b[F', '\x1b[4~'].includes(name)) move(after, before, Infinity);
    else if (name === '\x1b[A') this.#recall(1);
    else if (name === '\x1b[B') this.#recall(-1);
    else if (key === '\x03' || key === '\x15') this.#replace('');
    else if (key === '\x17') this.#eraseWord();
    else if (key === '\x04' && before.length + after.length === 0) this.events.quit();
    else if (key === '\t' || !/\p{Cc}/u.test(key)) this.#insert(key === '\t' ? ' ' : key);
  }

  #insert(character: string): void {
    if (this.#before.length + this.#after.length < this.maxBytes) this.#before.push(character);
    else this.#isTooLong = true;
  }

  #eraseWord(): void {
    while (this.#before.at(-1) === ' ') this.#before.pop();
    while ((this.#before.at(-1) ?? ' ') !== ' ') this.#before.pop();
  }

  #enter(): void {
    const text = [...this.#before, ...this.#after.reverse()].join('');
    const isTooLong = this.#isTooLong || Buffer.byteLength(text) > this.maxBytes;
    this.#replace('');
    this.#back = 0;
    if (isTooLong) return this.events.tooLong();
    if (text && !this.isHidden && text !== this.#history[0]) this.#history.unshift(text);
    this.#history.splice(HISTORY_LINES);
    this.events.line(text);
  }

  #recall(step: number): void {
    const back = this.#back + step;
    if (this.isHidden || back < 0 || back > this.#history.length) return;
    this.#back = back;
    this.#replace(this.#history[back - 1] ?? '');
  }

  #replace(text: string): void {
    [this.#before, this.#after, this.#isTooLong] = [[...text], [], false];
  }
}

function fit(characters: string[], room: number): { characters: string[]; width: number } {
  let [count, width] = [0, 0];
  for (const character of characters) {
    const next = width + StyledText.fromRuns([{ text: character }]).width;
    if (next > room) break;
    [count, width] = [count + 1, next];
  }
  return { characters: characters.slice(0, count), width };
}
