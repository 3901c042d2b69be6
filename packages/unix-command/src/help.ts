// Help is a Layout, so each reader gets it at their own width:
//
//   Plant a tree or plant.                       the description
//
//   Usage: plant [-h] [-a AGE] key
//
//   Arguments:
//     key            what to plant
//
//   Options:
//     -h, --help     show this help
//     -a, --age AGE  its age in years
//
//   Trees need a year to fruit.                  the epilog
import { type Layout, pad, styled, StyledText, type Text, type Viewport, wrap } from '#core';
import { type Argument, isPositional } from './argument.js';
import { type Grammar, HELP } from './grammar.js';
import { longForm, usageParts } from './usage.js';

/** The markup that goes above and below the generated part. */
export interface HelpText {
  /** Goes above the usage. Unless given, it is the parser's own. */
  readonly description?: string;
  /** Goes below the list of arguments. */
  readonly epilog?: string;
}

interface Entry {
  readonly term: StyledText;
  readonly meaning: StyledText;
}

const MAX_COLUMN = 28;
const STACKED_INDENT = 6;
const plain = (text: string): StyledText => StyledText.fromPlain(text);

export function helpLayout(grammar: Grammar, name: string, text: HelpText = {}): Layout {
  const { description = grammar.description, epilog = '' } = text;
  const lists = listsOf(grammar);
  return {
    render(viewport) {
      const column = columnFor([...lists.values()].flat(), viewport);
      const blocks = [
        description ? fit(description, viewport) : [],
        usageLines(grammar, name, viewport),
        ...[...lists].map(([title, entries]) => [
          ...fit(title, viewport),
          ...entries.flatMap((entry) => entryLines(entry, column, viewport)),
        ]),
        epilog ? fit(epilog, viewport) : [],
      ];
      const lines = blocks.filter((block) => block.length > 0).flatMap((block) => ['', ...block]);
      return plain('').concat(...lines.flatMap((line) => ['\n', line]).slice(3));
    },
  };
}

function listsOf({ arguments: all, subcommands }: Grammar): Map<string, Entry[]> {
  const entryOf = (argument: Argument): Entry => ({
    term: plain(`  ${longForm(argument)}`),
    meaning: plain(argument.help ?? ''),
  });
  const positionals = all.filter((each) => isPositional(each) && each !== subcommands?.argument);
  const commands = [...(subcommands?.grammars ?? [])].map(([name, { description }]) => ({
    term: plain(`  ${name}`),
    meaning: styled(description),
  }));
  const lists: [string, Entry[]][] = [
    ['Arguments:', positionals.map(entryOf)],
    ['Sub-commands:', commands],
    ['Options:', [HELP, ...all.filter((each) => !isPositional(each))].map(entryOf)],
  ];
  return new Map(lists.filter(([, entries]) => entries.length > 0));
}

/** Where the meanings start. A term too long to leave them room goes on a line of its own. */
function columnFor(entries: readonly Entry[], { width }: Viewport): number {
  const limit = Math.min(MAX_COLUMN, width / 2);
  const fitting = entries.map(({ term }) => term.width + 2).filter((column) => column <= limit);
  return Math.min(Math.max(STACKED_INDENT, ...fitting), width - 1);
}

function entryLines({ term, meaning }: Entry, column: number, viewport: Viewport): StyledText[] {
  if (meaning.plain === '') return fit(term, viewport, 4);
  if (viewport.screenReader) return [term.concat(': ', meaning)];
  const isBeside = term.width + 2 <= column;
  const lines = wrap(meaning, viewport.width - column).map((line, index) =>
    (isBeside && index === 0 ? pad(term, column) : plain(' '.repeat(column))).concat(line),
  );
  return isBeside ? lines : [...fit(term, viewport, 4), ...lines];
}

function usageLines(grammar: Grammar, name: string, viewport: Viewport): StyledText[] {
  const lines: string[] = [];
  let line = `Usage: ${name}`;
  const lead = plain(line).width + 1;
  const indent = lead <= viewport.width / 2 ? lead : 2;
  for (const part of usageParts(grammar)) {
    if (viewport.screenReader || plain(`${line} ${part}`).width <= viewport.width) {
      line += ` ${part}`;
    } else {
      lines.push(line);
      line = ' '.repeat(indent) + part;
    }
  }
  return [...lines, line].flatMap((each) => fit(plain(each), viewport, indent));
}

/** A screen reader pauses at each line break, so it is given none but the author's own. */
function fit(text: Text, { width, screenReader }: Viewport, indent = 0): StyledText[] {
  return screenReader ? [styled(text)] : wrap(text, width, { indent: Math.min(indent, width - 1) });
}
