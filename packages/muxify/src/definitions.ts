import type { Definition } from './parse.js';
import { LIMITS, MuxifyError, SizeLimit } from './problems.js';

/** Replaces each `:name:` with its definition, wherever in the file that stands. */
export class Definitions {
  readonly #byName = new Map<string, Definition>();
  // Worked out once each, or thirty definitions that each use the next twice would never finish.
  readonly #expanded = new Map<string, string>();
  readonly #size = new SizeLimit('With its definitions filled in, the code');

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions) {
      const { name, line } = definition;
      const earlier = this.#byName.get(name);
      if (earlier)
        throw new MuxifyError(line, `"${name}" is already defined, on line ${earlier.line}.`);
      this.#byName.set(name, definition);
    }
  }

  /** `within` names the definitions that are being filled in, outermost first. */
  expand(text: string, line: number, within: readonly string[] = []): string {
    let result = '';
    let copied = 0;
    const add = (more: string): void => {
      this.#size.add(more.length, line);
      result += more;
    };
    // The closing colon is only looked at: after an unknown name, it may open a known one.
    for (const { 1: name = '', index } of text.matchAll(/:([^\s:]+)(?=:)/g)) {
      const definition = this.#byName.get(name);
      if (!definition || index < copied) continue;
      add(text.slice(copied, index));
      add(this.#valueOf(definition, within));
      copied = index + name.length + 2;
    }
    add(text.slice(copied));
    return result;
  }

  #valueOf({ name, line, body }: Definition, within: readonly string[]): string {
    if (within.includes(name)) {
      const circle = [...within.slice(within.indexOf(name)), name].join(' → ');
      throw new MuxifyError(line, `"${name}" is defined in terms of itself: ${circle}.`);
    }
    if (within.length >= LIMITS.definitionDepth)
      throw new MuxifyError(line, `Definitions may nest only ${LIMITS.definitionDepth} deep.`);
    const value = this.#expanded.get(name) ?? this.expand(body, line, [...within, name]);
    this.#expanded.set(name, value);
    return value;
  }
}
