// A grammar is all that a parser has been told. `ArgumentParser` fills it in, and the modules that
// read a line or write the help only look at it.
import { type Argument, declareArgument, isPositional } from './argument.js';

/** Arguments of which a line may hold only one. */
interface ExclusiveGroup {
  readonly members: readonly Argument[];
  readonly required: boolean;
}

interface Subcommands {
  /** The positional whose word picks one. */
  readonly argument: Argument;
  readonly grammars: ReadonlyMap<string, Grammar>;
}

export const HELP = declareArgument(['-h', '--help'], {
  action: 'storeTrue',
  help: 'show this help',
});

export class Grammar {
  /** In the order declared. `HELP` is only among the flags, because it has no place in `opts`. */
  readonly arguments: Argument[] = [];
  readonly flags = new Map(HELP.flags.map((flag) => [flag, HELP]));
  readonly groups: ExclusiveGroup[] = [];
  subcommands: Subcommands | undefined;

  constructor(readonly description = '') {}

  add(argument: Argument): void {
    const taken = argument.flags.find((flag) => this.flags.has(flag));
    if (taken) throw new TypeError(`The flag ${taken} is already in use.`);
    if (this.subcommands && isPositional(argument)) {
      throw new TypeError(
        `"${argument.label}" cannot follow the sub-commands, which take the rest of the line.`,
      );
    }
    this.arguments.push(argument);
    for (const flag of argument.flags) this.flags.set(flag, argument);
  }

  addGroup({ arguments: members, groups, subcommands }: Grammar, required: boolean): void {
    if (members.length === 0 || groups.length > 0 || subcommands) {
      throw new TypeError('An exclusive group must hold arguments, and nothing else.');
    }
    const compulsory = members.find((member) => member.required);
    if (compulsory) {
      throw new TypeError(`"${compulsory.label}" must be optional to be in an exclusive group.`);
    }
    for (const member of members) this.add(member);
    this.groups.push({ members, required });
  }

  addSubcommands(dest: string, grammars: ReadonlyMap<string, Grammar>, required: boolean): void {
    const declared = declareArgument([dest], { dest, choices: [...grammars.keys()] });
    const argument = { ...declared, required };
    this.add(argument);
    this.subcommands = { argument, grammars };
  }
}
