// Once a line's words have been matched, it may still have too much or too little. The checks run
// in the order that helps most: a mistyped flag explains the missing argument that it causes.
import { listOf } from '#core';
import { type Argument, isPositional } from './argument.js';
import { type LineMatcher, unknownFlag } from './line-matcher.js';
import { quoted, refuse } from './usage-error.js';

export function checkMatch({ grammar, uses, strays }: LineMatcher): void {
  const unknown = strays.find(({ kind }) => kind === 'flag');
  if (unknown) refuse(unknownFlag(grammar, unknown.text));

  const given = new Set(
    uses
      .filter(({ argument, texts }) => texts.length > 0 || !isPositional(argument))
      .map(({ argument }) => argument),
  );
  const missing = grammar.arguments.filter((argument) => argument.required && !given.has(argument));
  if (missing.length > 0) refuse(`You must give ${listOf(labelsOf(missing))}.`);

  for (const { members, required } of grammar.groups) {
    const chosen = members.filter((member) => given.has(member));
    if (chosen.length > 1) refuse(`${listOf(labelsOf(chosen))} cannot be used together.`);
    if (required && chosen.length === 0) {
      refuse(`You must give one of: ${labelsOf(members).join(', ')}.`);
    }
  }

  const [stray] = strays;
  if (stray) refuse(`${quoted(stray.text)} was not expected there.`);
}

function labelsOf(list: readonly Argument[]): string[] {
  return list.map((argument) => (isPositional(argument) ? `<${argument.label}>` : argument.label));
}
