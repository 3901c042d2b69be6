import type { MergedCommand } from '../cmdsets/merge.js';

/** One name of one command. */
export interface NamedCommand extends MergedCommand {
  readonly name: string;
}

/** Drops the `@`, `+`, `&` and `/` that players from other games put before a command. */
export function stripPrefix(text: string): string {
  return text.replace(/^[@+&/]+/, '') || text;
}

/** Merged commands, arranged for finding those whose name begins a line. */
export class CommandTable {
  readonly #byInitial = new Map<string, NamedCommand[]>();
  readonly #secrets: readonly NamedCommand[];
  #unprefixed: CommandTable | undefined;

  constructor(
    readonly commands: readonly MergedCommand[],
    spell: (name: string) => string = (name) => name,
  ) {
    const named = commands
      .flatMap((command) =>
        [...new Set(command.spec.names.map(spell))].map((name) => ({ ...command, name })),
      )
      .sort((a, b) => b.name.length - a.name.length);
    this.#secrets = named.filter(({ spec }) => spec.secret);
    for (const entry of named) {
      const initial = entry.name.charAt(0);
      const group = this.#byInitial.get(initial);
      if (group) group.push(entry);
      else this.#byInitial.set(initial, [entry]);
    }
  }

  /** The same commands by their names without prefixes. Of `@set` and `set`, `set` keeps the name. */
  get unprefixed(): CommandTable {
    if (!this.#unprefixed) {
      const taken = new Set(this.commands.flatMap(({ spec }) => spec.names));
      const spell = (name: string): string =>
        taken.has(stripPrefix(name)) ? name : stripPrefix(name);
      this.#unprefixed = new CommandTable(this.commands, spell);
    }
    return this.#unprefixed;
  }

  /** The commands with a name that begins `line` and that accept the rest of it, longest first. */
  beginning(line: string): NamedCommand[] {
    const lowered = line.toLowerCase();
    const candidates = this.#byInitial.get(lowered.charAt(0)) ?? [];
    return candidates.filter((command) => fits(command, line, lowered));
  }

  /** Whether a line with no prefix names a secret command. Locks do not come into it. */
  namesSecret(line: string): boolean {
    const lowered = line.toLowerCase();
    return this.unprefixed.#secrets.some((command) => fits(command, line, lowered));
  }
}

function fits({ name, spec: { argRegex } }: NamedCommand, line: string, lowered: string): boolean {
  // The second test is for letters such as İ, which are longer in lower case.
  if (!lowered.startsWith(name) || line.slice(0, name.length).toLowerCase() !== name) return false;
  const rest = line.slice(name.length);
  if (argRegex) return rest.search(argRegex) === 0;
  // `looking` is not `look ing`, but `"hello` is `" hello`.
  return /^($|[\s/])/.test(rest) || !/[\p{L}\p{N}]/u.test(name);
}
