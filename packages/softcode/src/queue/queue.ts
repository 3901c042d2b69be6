// The queue lives in attributes, so it is saved with each turn, undone with a turn that fails, and
// still there after a reload. Each owner has a line, first in and first out, and the owners take
// turns. A line and its entries are kept on their owner, since a commit rewrites an entity's whole
// row. The game keeps only the rota.

import type { DefaultObject, Entity, Game } from '#core';
import { Slot } from '../world/storage.js';
import type { Entry } from './entry.js';

/** What an entry is waiting for: whichever comes first. */
export interface Wait {
  /** Milliseconds since 1970. */
  readonly due: number | null;
  /** The id of an object. */
  readonly semaphore: number | null;
}

interface Held extends Wait {
  readonly id: number;
  readonly owner: number;
}

interface Line {
  ready: number[];
  held: Held[];
}

export interface Listed {
  readonly id: number;
  readonly entry: Entry;
  readonly wait?: Wait;
}

const lastId = new Slot<number>('queue counter');
/** The owners who have entries, in the order of their turns, each with when it is next due. */
const rota = new Slot<Map<number, number | null>>('queue rota');
const lineOf = (owner: number): Slot<Line> => new Slot(`queue of ${owner}`);
const entryOf = (id: number): Slot<Entry> => new Slot(`queue entry ${id}`);

export class Queue {
  constructor(private readonly game: Game) {}

  get owners(): number[] {
    return [...this.#rota.keys()];
  }

  /** When there will next be something to run: 0 if there is now, Infinity if never. */
  get nextDue(): number {
    return Math.min(...[...this.#rota.values()].map((due) => due ?? Infinity));
  }

  sizeOf(owner: number): number {
    const line = lineOf(owner).get(this.#holder(owner));
    return line ? line.ready.length + line.held.length : 0;
  }

  add(entry: Entry, wait?: Wait): void {
    const { game } = this;
    const { owner } = entry;
    const id = (lastId.get(game) ?? 0) + 1;
    lastId.set(game, id);
    entryOf(id).set(this.#holder(owner), entry);
    this.#change(owner, (line) =>
      wait ? line.held.push({ ...wait, id, owner }) : line.ready.push(id),
    );
  }

  /** Takes the next entry of the next owner who has one, and sends that owner to the back. */
  take(now: number): Entry | undefined {
    const [owner] = [...this.#rota].find(([, due]) => due !== null && due <= now) ?? [];
    if (owner === undefined) return undefined;
    this.#rota.delete(owner);
    const id = this.#change(owner, (line) => {
      const isDue = ({ due }: Wait): boolean => due !== null && due <= now;
      release(
        line,
        line.held.filter(isDue).sort((a, b) => Number(a.due) - Number(b.due)),
      );
      return line.ready.shift();
    });
    if (id === undefined) return undefined;
    const entry = entryOf(id).get(this.#holder(owner));
    const copy = entry && { ...entry };
    entryOf(id).set(this.#holder(owner), undefined);
    return copy;
  }

  /** Lets the first `count` entries that wait on `semaphore` run, and gives how many there were. */
  notify(semaphore: DefaultObject, count: number): number {
    const waiting = this.owners
      .flatMap((owner) => lineOf(owner).get(this.#holder(owner))?.held ?? [])
      .filter((held) => held.semaphore === semaphore.id)
      .sort((a, b) => a.id - b.id)
      .slice(0, count);
    for (const owner of new Set(waiting.map((held) => held.owner))) {
      this.#change(owner, (line) =>
        release(
          line,
          waiting.filter((held) => held.owner === owner),
        ),
      );
    }
    return waiting.length;
  }

  list(owner: number): Listed[] {
    const { ready = [], held = [] } = lineOf(owner).get(this.#holder(owner)) ?? {};
    const all = [...ready.map((id) => ({ id })), ...held.map((wait) => ({ id: wait.id, wait }))];
    return all.flatMap((each) => {
      const entry = entryOf(each.id).get(this.#holder(owner));
      return entry ? [{ ...each, entry }] : [];
    });
  }

  /** Drops an owner's entries, or those that `test` picks, and gives how many. */
  remove(owner: number, test: (listed: Listed) => boolean = () => true): number {
    const doomed = new Set(
      this.list(owner)
        .filter(test)
        .map(({ id }) => id),
    );
    for (const id of doomed) entryOf(id).set(this.#holder(owner), undefined);
    this.#change(owner, (line) => {
      line.ready = line.ready.filter((id) => !doomed.has(id));
      line.held = line.held.filter(({ id }) => !doomed.has(id));
    });
    return doomed.size;
  }

  /** A deleted owner's entries go with it, and the game then gives an empty line. */
  #holder(owner: number): Entity | Game {
    return this.game.accounts.get(owner) ?? this.game.objects.get(owner) ?? this.game;
  }

  get #rota(): Map<number, number | null> {
    return rota.get(this.game) ?? new Map<number, number | null>();
  }

  /** Edits a line, and keeps the rota in step with it. */
  #change<T>(owner: number, edit: (line: Line) => T): T {
    const { game } = this;
    const slot = lineOf(owner);
    const holder = this.#holder(owner);
    if (!rota.get(game)) rota.set(game, new Map());
    if (!slot.get(holder)) slot.set(holder, { ready: [], held: [] });
    const line = slot.get(holder) as Line;
    const result = edit(line);

    if (line.ready.length > 0) {
      this.#rota.set(owner, 0);
    } else if (line.held.length > 0) {
      const due = Math.min(...line.held.map((held) => held.due ?? Infinity));
      this.#rota.set(owner, due === Infinity ? null : due);
    } else {
      this.#rota.delete(owner);
      slot.set(holder, undefined);
    }
    return result;
  }
}

function release(line: Line, released: readonly Held[]): void {
  if (released.length === 0) return;
  const ids = new Set(released.map(({ id }) => id));
  line.ready.push(...ids);
  line.held = line.held.filter(({ id }) => !ids.has(id));
}
