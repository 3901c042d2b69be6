// From a line to a command. The order is:
//
//   0. a menu, pager or editor that wants the line
//   1. commands, by the name as typed or as a nick has made it
//   2. plugins' fallback matchers
//   3. commands, with the prefix (@ + & /) ignored
//   4. no match
import { gatherLayers } from '../cmdsets/gather.js';
import { MergeCache } from '../cmdsets/merge.js';
import type { Connection } from '../connections/connection.js';
import { type Actor, isConnection } from '../game/actor.js';
import type { Engine } from '../game/engine.js';
import { hasNicks } from '../nicks/nick-handler.js';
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
import { asTypedBy } from './typed-text.js';

export const MAX_COMMAND_DEPTH = 50;

/** Who is running a line, and with what to choose from. */
interface Attempt extends Pick<Command<Actor>, 'caller' | 'connection' | 'commands'> {
  /** False for a line that code made, whose markup is trusted. */
  readonly isTyped?: boolean;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

type Source = Pick<AvailableCommand, 'Class' | 'obj'> & Partial<AvailableCommand>;

export class Dispatcher {
  readonly #merges = new MergeCache((merged) => new CommandTable(merged));
  #depth = 0;
  #loginCommands: CommandTable | undefined;

  constructor(private readonly engine: Engine) {}

  commandsFor(caller: Actor, connection: Connection | null, isTyped = true): AvailableCommands {
    const layers = gatherLayers(this.engine, caller, connection, isTyped);
    return new AvailableCommands(this.engine, caller, connection, layers, this.#merges.get(layers));
  }

  /** Runs a line within the open turn. */
  run(caller: Actor, line: string, connection: Connection | null, isTyped: boolean): boolean {
    if (this.#depth >= MAX_COMMAND_DEPTH) {
      throw new Error(`Commands ran one another more than ${MAX_COMMAND_DEPTH} deep.`);
    }
    this.#depth++;
    try {
      const commands = this.commandsFor(caller, connection, isTyped);
      const attempt = { caller, connection, commands, isTyped };
      const interceptor = isTyped && commands.intercepted(line);
      if (interceptor) return this.#start(interceptor, attempt, { rawArgs: line });
      const trimmed = line.trim();
      const takesNicks = isTyped && hasNicks(caller) && !this.#namesSecret(trimmed, attempt);
      return this.#dispatch(attempt, takesNicks ? caller.nicks.expand(trimmed, 'input') : trimmed);
    } finally {
      this.#depth--;
    }
  }

  /** An instance that is ready to run, or to be asked for its help. */
  instantiate(from: Source, attempt: Attempt, own?: { rawArgs: string }): Command<Actor> {
    const { caller, connection, commands, isTyped } = attempt;
    const command: Writable<Command<Actor>> = new from.Class();
    if (from instanceof Offer && from.spec.overrides) Object.assign(command, from.spec.overrides);
    const typedArgs = own?.rawArgs ?? '';
    command.game = this.engine.game;
    command.caller = caller;
    command.connection = connection;
    command.commands = commands;
    command.obj = from.obj;
    command.cmdset = from.cmdset;
    command.isTyped = isTyped ?? false;
    command.cmdName = command.key;
    Object.assign(command, own);
    command.typedArgs = typedArgs;
    // A password must be the same characters whatever the rank of whoever types it.
    command.rawArgs = isTyped && !command.secret ? asTypedBy(typedArgs, caller) : typedArgs;
    command.args = command.rawArgs.trim();
    return command;
  }

  #dispatch(attempt: Attempt, typed: string): boolean {
    const { definition, plugins, game } = this.engine;
    const { caller, connection, commands, isTyped } = attempt;
    if (!typed) return this.#runSystem(NO_INPUT, definition.noInput ?? CmdNoInput, attempt, '');

    const parse = definition.commandParser ?? parseCommand;
    let matches = parse(typed, commands);
    if (matches.length === 0) {
      if (plugins.matchers.length > 0 && !this.#namesSecret(typed, attempt)) {
        const unmatched = {
          game,
          caller,
          connection,
          commands,
          typed,
          line: isTyped ? asTypedBy(typed, caller) : typed,
        };
        if (plugins.matchers.some((matcher) => matcher(unmatched))) return true;
      }
      matches = parse(stripPrefix(typed), commands.unprefixed);
    }

    const [first, second] = matches;
    if (first && !second) return this.#runMatch(first, attempt);
    const line = this.#namesSecret(typed, attempt) ? typed.replace(/\s.*/s, '') : typed;
    if (!first) return this.#runSystem(NO_MATCH, definition.noMatch ?? CmdNoMatch, attempt, line);
    const choose = (match: CommandMatch): void => void this.#runMatch(match, attempt);
    return this.#runSystem(MULTIMATCH, definition.multimatch ?? CmdMultimatch, attempt, line, {
      matches,
      run: choose,
    });
  }

  /** `connect Ann hunter2` holds a password even when typed by someone already logged in. */
  #namesSecret(typed: string, { caller, connection, commands }: Attempt): boolean {
    const line = stripPrefix(typed);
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
  ): boolean {
    const source = attempt.commands.matching(key).at(-1)?.command ?? {
      Class: Usual,
      obj: attempt.caller,
    };
    return this.#start(source, attempt, { rawArgs: line, ...extra });
  }

  #runMatch({ command, name, rawArgs }: CommandMatch, attempt: Attempt): boolean {
    return this.#start(command, attempt, { cmdName: name, rawArgs });
  }

  #start(from: Source, attempt: Attempt, own: { rawArgs: string; cmdName?: string }): boolean {
    return runCommand(this.engine, this.instantiate(from, attempt, own));
  }
}
