import { type GameFolder, request, type Requests } from '#protocol';

const TIMEOUT_MS = 5_000;

/** An answer from the server, asked for at most once in `freshMs` however many visitors want it. */
export class CachedAnswer<Name extends keyof Requests> {
  /** The last answer that there was, however old. */
  last: Requests[Name] | undefined;
  #answer: Promise<Requests[Name] | undefined> = Promise.resolve(undefined);
  #staleAt = 0;
  #askedOf: number | undefined;

  constructor(
    private readonly folder: GameFolder,
    private readonly name: Name,
    private readonly freshMs: number,
  ) {}

  /** Undefined while the server is down. */
  get(): Promise<Requests[Name] | undefined> {
    const address = this.folder.address('server');
    if (!address) return Promise.resolve(undefined);
    if (performance.now() < this.#staleAt && address.pid === this.#askedOf) return this.#answer;
    [this.#staleAt, this.#askedOf] = [Infinity, address.pid];
    this.#answer = request(address, this.name, { timeoutMs: TIMEOUT_MS })
      .catch(() => undefined)
      .then((answer) => {
        this.#staleAt = performance.now() + this.freshMs;
        this.last = answer ?? this.last;
        return answer;
      });
    return this.#answer;
  }
}
