const [NUL, LF, CR] = [0, 10, 13];

export interface LineEvents {
  line(bytes: Buffer): void;
  /** A line passed the limit. All of it is dropped: half a command could do the wrong thing. */
  tooLong(): void;
}

/** Cuts bytes into lines, which may end in CR LF, CR NUL, CR or LF. */
export class LineReader {
  #parts: Buffer[] = [];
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
    this.#add(bytes.subarray(start));
  }

  #add(part: Buffer): void {
    this.#length += part.length;
    if (part.length > 0 && this.#length <= this.maxBytes) this.#parts.push(part);
  }

  #endLine(): void {
    const [parts, length] = [this.#parts, this.#length];
    [this.#parts, this.#length] = [[], 0];
    if (length > this.maxBytes) this.events.tooLong();
    else this.events.line(Buffer.concat(parts));
  }
}
