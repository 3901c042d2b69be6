// Collecting turns a matched line into `opts`. Each use of an argument is applied in the order it
// was typed, and whatever was never used gets its default.
import type { Actor, Command } from '#core';
import { type Argument, isPositional } from './argument.js';
import type { LineMatcher, Use } from './line-matcher.js';
import { convert, valueOf } from './values.js';

export function collect(match: LineMatcher, command: Command<Actor>): Map<string, unknown> {
  // Where arguments share a dest, the first one's default counts.
  const owners = new Map(match.grammar.arguments.toReversed().map((each) => [each.dest, each]));
  const values = new Map<string, unknown>();

  for (const use of match.uses) {
    const { dest, action } = use.argument;
    const before = values.has(dest) ? values.get(dest) : fresh(owners.get(dest)?.default);
    if (action === 'count') values.set(dest, (typeof before === 'number' ? before : 0) + 1);
    else if (action === 'storeConst') values.set(dest, fresh(use.argument.const));
    else if (action === 'append') values.set(dest, append(before, read(use, command)));
    else values.set(dest, read(use, command));
  }
  for (const [dest, owner] of owners) {
    if (!values.has(dest)) values.set(dest, standIn(owner, owner.default, command));
  }
  return values;
}

function read({ argument, texts }: Use, command: Command<Actor>): unknown {
  const values = texts.map((text) => valueOf(argument, text, command));
  const isList = argument.nargs !== undefined && argument.nargs !== '?';
  if (values.length > 0) return isList ? values : values[0];

  const preset = isPositional(argument) ? argument.default : isList ? [] : argument.const;
  return standIn(argument, isList && preset === undefined ? [] : preset, command);
}

/** A default or a const. One that is a string is read as if typed, so `'here'` can be an object. */
function standIn(argument: Argument, preset: unknown, command: Command<Actor>): unknown {
  return typeof preset === 'string' ? convert(argument, preset, command) : fresh(preset);
}

/** A parser may serve many runs, and one run's changes to a list must not reach the next. */
function fresh(preset: unknown): unknown {
  return Array.isArray(preset) ? preset.slice() : preset;
}

function append(list: unknown, value: unknown): unknown {
  if (!Array.isArray(list)) return [value];
  list.push(value);
  return list;
}
