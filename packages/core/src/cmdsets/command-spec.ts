import type { Command, CommandClass } from '../commands/command.js';

type Described = Pick<Command, 'key' | 'aliases' | 'locks' | 'help' | 'category'>;

/** Settings that one cmdset gives a command in place of the class's own, as an exit does its name. */
export type CommandOverrides = Partial<Described>;

/** What is known of a command without running it. */
export interface CommandSpec extends Readonly<Described>, Pick<Command, 'argRegex' | 'secret'> {
  readonly Class: CommandClass;
  readonly overrides: CommandOverrides | undefined;
  /** The key and aliases, in lower case. */
  readonly names: readonly string[];
  /** Equal for specs that are interchangeable. */
  readonly signature: string;
}

const plainSpecs = new WeakMap<CommandClass, CommandSpec>();
let classesSeen = 0;

export function describeCommand(Class: CommandClass, overrides?: CommandOverrides): CommandSpec {
  let plain = plainSpecs.get(Class);
  if (!plain) {
    // `key = 'look'` is an instance field, so only an instance can say what the class is called.
    const { key, aliases, locks, help, category, argRegex, secret } = new Class();
    const described = { key, aliases, locks, help, category, argRegex, secret };
    const signature = String(classesSeen++);
    plain = { ...described, Class, overrides: undefined, names: namesIn(described), signature };
    plainSpecs.set(Class, plain);
  }
  const spec = overrides ? withOverrides(plain, overrides) : plain;
  if (!spec.key.trim()) throw new Error(`The command ${Class.name} needs a key, such as 'look'.`);
  return spec;
}

function withOverrides(plain: CommandSpec, overrides: CommandOverrides): CommandSpec {
  const spec = { ...plain, ...overrides, overrides };
  return { ...spec, names: namesIn(spec), signature: plain.signature + JSON.stringify(overrides) };
}

function namesIn({ key, aliases }: Pick<Command, 'key' | 'aliases'>): string[] {
  return [...new Set([key, ...aliases].map((name) => name.trim().toLowerCase()))].filter(Boolean);
}
