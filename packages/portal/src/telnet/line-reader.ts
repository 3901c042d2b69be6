const [NUL, LF, CR] = [0, 10, 13];

export interface LineEvents {
  line(bytes: Buffer): void;
  /** A line has passed the limit, and none of it is kept. */
  tooLong(): void;
}

/** Cuts bytes into lines, which may end in CR LF, CR NUL, CR or LF. */
export class LineReader {
  #parts: Buffer[] | undefined;
  #length = 0;
  #isAfterCr = false;

  constructor(
    private readonly maxBytes: number,
    private readonly events: LineEvents,
  ) {}

  feed(bytes: Buffer): void {
    let start = 0;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (this.#isAfterCr && (byte === LF || byte === NUL)) start = at + 1;
      else if (byte === CR || byte === LF) {
        this.#add(bytes.subarray(start, at));
        this.#endLine();
        start = at + 1;
      }
      this.#isAfterCr = byte === CR;
    }
    if (start < bytes.length) this.#add(bytes.subarray(start));
  }

  #add(part: Buffer): void {
    this.#length += part.length;
    if (part.length > 0 && this.#length <= this.maxBytes) (this.#parts ??= []).push(part);
  }

  #endLine(): void {
    const [parts = [], length] = [this.#parts, this.#length];
    [this.#parts, this.#length] = [undefined, 0];
    if (length > this.maxBytes) this.events.tooLong();
    else this.events.line(parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts));
  }
}

/** A client that sends each key as it is pressed leaves its corrections in the line. */
export function applyBackspaces(line: string): string {
  const erasers = ['\b', '\x7f'];
  if (!erasers.some((eraser) => line.includes(eraser))) return line;
  const kept: string[] = [];
  for (const character of line) {
    if (erasers.includes(character)) kept.pop();
    else kept.push(character);
  }
  return kept.join('');
}
