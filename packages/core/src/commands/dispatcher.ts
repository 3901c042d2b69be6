// From a line to a command. The order is:
//
//   1. commands, by the name as typed
//   2. plugins' fallback matchers
//   3. commands, with the prefix (@ + & /) ignored
//   4. no match
import { defuseMarkup } from '#text';
import { gatherLayers } from '../cmdsets/gather.js';
import { MergeCache } from '../cmdsets/merge.js';
import type { Connection } from '../connections/connection.js';
import { type Actor, isConnection } from '../game/actor.js';
import type { Engine } from '../game/engine.js';
import { hasPermission } from '../locks/ranks.js';
import {
  type AvailableCommand,
  AvailableCommands,
  type CommandMatch,
  MULTIMATCH,
  NO_INPUT,
  NO_MATCH,
  Offer,
} from './available-commands.js';
import type { Command, CommandClass } from './command.js';
import { parseCommand } from './command-parser.js';
import { CommandTable, stripPrefix } from './command-table.js';
import { runCommand } from './run-command.js';
import { CmdMultimatch, CmdNoInput, CmdNoMatch } from './system-commands.js';

export const MAX_COMMAND_DEPTH = 50;

/** Who is running a line, and with what to choose from. */
type Attempt = Pick<Command<Actor>, 'caller' | 'connection' | 'commands'>;

/** Below Builder, links and line breaks that a player types are shown as typed. */
export function asTrusted(text: string, typist: Actor): string {
  const isTrusted = !text.includes('|') || typist.isSuperuser || hasPermission(typist, 'Builder');
  return isTrusted ? text : defuseMarkup(text);
}

export class Dispatcher {
  readonly #merges = new MergeCache((merged) => new CommandTable(merged));
  #depth = 0;
  #loginCommands: CommandTable | undefined;

  constructor(private readonly engine: Engine) {}

  commandsFor(caller: Actor, connection: Connection | null): AvailableCommands {
    const layers = gatherLayers(this.engine, caller, connection);
    return new AvailableCommands(this.engine, caller, connection, layers, this.#merges.get(layers));
  }

  /** Runs a line within the open turn. `isTyped` is false for a line that code made. */
  run(caller: Actor, text: string, connection: Connection | null, isTyped: boolean): void {
    if (this.#depth >= MAX_COMMAND_DEPTH) {
      throw new Error(`Commands ran one another more than ${MAX_COMMAND_DEPTH} deep.`);
    }
    this.#depth++;
    try {
      const attempt = { caller, connection, commands: this.commandsFor(caller, connection) };
      this.#dispatch(attempt, text.trim(), (part) => (isTyped ? asTrusted(part, caller) : part));
    } finally {
      this.#depth--;
    }
  }

  runMatch({ command, name, rawArgs }: CommandMatch, attempt: Attempt, extra?: object): void {
    runCommand(
      this.engine,
      this.instantiate(command, attempt, { cmdName: name, rawArgs, ...extra }),
    );
  }

  /** An instance that is ready to run, or to be asked for its help. */
  instantiate(
    from: Pick<AvailableCommand, 'Class' | 'obj'>,
    attempt: Attempt,
    own?: object,
  ): Command<Actor> {
    const { caller, connection, commands } = attempt;
    const command = Object.assign(
      new from.Class(),
      from instanceof Offer ? from.spec.overrides : {},
    );
    const context = { game: this.engine.game, caller, connection, commands, obj: from.obj };
    Object.assign(command, context, { cmdName: command.key, rawArgs: '' }, own);
    command.args = command.rawArgs.trim();
    return command;
  }

  #dispatch(attempt: Attempt, typed: string, trust: (text: string) => string): void {
    const { definition, plugins, game } = this.engine;
    const { caller, connection, commands } = attempt;
    if (!typed) return this.#runSystem(NO_INPUT, definition.noInput ?? CmdNoInput, attempt, '');

    const parse = definition.commandParser ?? parseCommand;
    let found = parse(typed, commands);
    if (found.length === 0) {
      const bare = stripPrefix(typed);
      if (plugins.matchers.length > 0 && !this.#namesSecret(bare, attempt)) {
        const unmatched = { game, caller, connection, line: trust(typed), typed };
        if (plugins.matchers.some((matcher) => matcher(unmatched))) return;
      }
      found = parse(bare, commands.unprefixed);
    }

    // A password must be the same characters whatever the rank of whoever types it.
    const matches = found.map((match) =>
      match.command.secret ? match : { ...match, rawArgs: trust(match.rawArgs) },
    );
    const [first, second] = matches;
    if (first && !second) return this.runMatch(first, attempt);
    const isSecret = this.#namesSecret(stripPrefix(typed), attempt);
    const line = trust(isSecret ? typed.replace(/\s.*/s, '') : typed);
    if (!first) return this.#runSystem(NO_MATCH, definition.noMatch ?? CmdNoMatch, attempt, line);
    this.#runSystem(MULTIMATCH, definition.multimatch ?? CmdMultimatch, attempt, line, { matches });
  }

  /** `connect Ann hunter2` holds a password even when typed by someone already logged in. */
  #namesSecret(line: string, { caller, connection, commands }: Attempt): boolean {
    if (commands.namesSecret(line)) return true;
    if (!connection || isConnection(caller)) return false;
    this.#loginCommands ??= this.#merges.get(
      connection.loginCmdsets().map((set) => ({ set, isNearby: false })),
    );
    return this.#loginCommands.namesSecret(line);
  }

  #runSystem(
    key: string,
    Usual: CommandClass,
    attempt: Attempt,
    line: string,
    extra?: object,
  ): void {
    const inCmdset = attempt.commands.matching(key).at(-1);
    if (inCmdset) this.runMatch({ ...inCmdset, rawArgs: line }, attempt, extra);
    else {
      const own = { rawArgs: line, ...extra };
      runCommand(
        this.engine,
        this.instantiate({ Class: Usual, obj: attempt.caller }, attempt, own),
      );
    }
  }
}
