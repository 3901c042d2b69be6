export const LIMITS = Object.freeze({
  /** Of what is read, and of what is made from it. */
  characters: 4_000_000,
  /** How long a chain of definitions, each using the next, may be. */
  definitionDepth: 32,
  /** `explode` leaves on one line whatever is nested deeper. */
  indentDepth: 20,
});

/** Something that is probably a mistake, but that a game would accept. */
export interface MuxifyWarning {
  /** In the source, counting from 1. */
  readonly line: number;
  /** A sentence for the author. */
  readonly message: string;
}

/** A fault that leaves no result. */
export class MuxifyError extends Error {
  /** For logs and stack traces. */
  override name = 'MuxifyError';

  /** @internal */
  constructor(
    /** In the source, counting from 1. */
    readonly line: number,
    /** The message without its line, for a caller that shows the place in its own way. */
    readonly reason: string,
  ) {
    super(`Line ${line}: ${reason}`);
  }
}

/** Counts text as it is made, so that a runaway stops before it takes the memory. */
export class SizeLimit {
  #used = 0;

  constructor(private readonly what: string) {}

  add(characters: number, line: number): void {
    this.#used += characters;
    if (this.#used <= LIMITS.characters) return;
    const most = LIMITS.characters.toLocaleString('en');
    throw new MuxifyError(line, `${this.what} passes the limit of ${most} characters here.`);
  }
}
