import type { GamePackages, Json } from '#protocol';

type Handler = (data: never) => void;

/** Hands out-of-band messages to whoever wants them, and keeps the latest for those who come late. */
export class Packages {
  readonly #latest = new Map<string, Json>();
  readonly #handlers = new Map<string, Set<Handler>>();

  on<Name extends keyof GamePackages>(
    name: Name,
    handler: (data: GamePackages[Name]) => void,
  ): () => void;
  on(name: string, handler: Handler): () => void;
  on(name: string, handler: Handler): () => void {
    const handlers = this.#handlers.get(name) ?? new Set();
    this.#handlers.set(name, handlers.add(handler));
    const latest = this.#latest.get(name);
    if (latest !== undefined) call(handler, name, latest);
    return () => void handlers.delete(handler);
  }

  receive(name: string, data: Json): void {
    if (name === 'Char.Name' && (data as GamePackages['Char.Name'] | null)?.name === null) {
      for (const kept of this.#latest.keys())
        if (/^(Room|Char)\./.test(kept)) this.#latest.delete(kept);
    }
    this.#latest.set(name, data);
    for (const handler of [...(this.#handlers.get(name) ?? [])]) call(handler, name, data);
  }
}

// One faulty pane must not keep a message from the others, or stop the output that follows it.
function call(handler: Handler, name: string, data: Json): void {
  try {
    handler(data as never);
  } catch (error) {
    console.error(`A pane failed on ${name}.`, error);
  }
}
