// The usage line sums up a grammar, options first:
//
//   Usage: door [-h] [-k KEY] (-o | -c | -l LOCK) name
//
// It is built as plain text, since its bars mean "or" and must not be read as colour.
import { escapeMarkup } from '#core';
import { type Argument, isPositional } from './argument.js';
import { type Grammar, HELP } from './grammar.js';

/** The whole line, as markup. */
export function usageLine(grammar: Grammar, name: string): string {
  return escapeMarkup(['Usage:', name, ...usageParts(grammar)].join(' '));
}

/** What follows the name, in pieces that are best kept on one line. */
export function usageParts(grammar: Grammar): string[] {
  const options = grammar.arguments.filter((argument) => !isPositional(argument));
  const ordered = [HELP, ...options, ...grammar.arguments.filter(isPositional)];
  return ordered.flatMap((argument) => {
    const group = grammar.groups.find(({ members }) => members.includes(argument));
    if (group) {
      if (argument !== group.members[0]) return [];
      const either = group.members.map(shortForm).join(' | ');
      return group.required ? `(${either})` : `[${either}]`;
    }
    const isSubcommand = argument === grammar.subcommands?.argument;
    const form = isSubcommand ? `${argument.metavar} ...` : shortForm(argument);
    const isBracketed = isPositional(argument) && !isSubcommand;
    return argument.required || isBracketed ? form : `[${form}]`;
  });
}

/** How the list of arguments heads one: `-a, --age AGE`. */
export function longForm(argument: Argument): string {
  if (isPositional(argument)) return argument.metavar;
  return `${argument.flags.join(', ')} ${valueForm(argument)}`.trim();
}

function shortForm(argument: Argument): string {
  return `${argument.flags[0] ?? ''} ${valueForm(argument)}`.trim();
}

function valueForm({ metavar, min, max }: Argument): string {
  const needed = Array<string>(min).fill(metavar);
  if (max === min) return needed.join(' ');
  return [...needed, max === Infinity ? `[${metavar} ...]` : `[${metavar}]`].join(' ');
}
