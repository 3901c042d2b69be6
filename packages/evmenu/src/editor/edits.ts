// The editor's commands that change the text. Each takes the lines and gives new ones, so undo is
// simply keeping the old.
import { escapeMarkup, Refusal } from '#core';
import { FILL_WIDTH, justify } from './justify.js';

type Lines = readonly string[];

interface EditContext {
  readonly lines: Lines;
  readonly args: string;
  readonly clipboard: Lines;
}

interface Edit {
  readonly usage: string;
  readonly help: string;
  apply(context: EditContext): { lines?: Lines; clipboard?: Lines };
}

const INDENT = '    ';

/** Takes a line number or a range, `3` or `3:7`, off the front of the arguments. Without one, all lines. */
export function takeRange(
  { lines, args }: EditContext,
  most = lines.length,
): { from: number; to: number; rest: string; isGiven: boolean } {
  const match = /^(\d+)(?::(\d+))?(?: |$)/.exec(args);
  if (!match) return { from: 0, to: lines.length, rest: args, isGiven: false };
  const [first, last] = [Number(match[1]), Number(match[2] ?? match[1])];
  if (first < 1 || last < first || last > most) {
    throw new Refusal(most === 0 ? 'There are no lines yet.' : `The lines go from 1 to ${most}.`);
  }
  return { from: first - 1, to: last, rest: args.slice(match[0].length), isGiven: true };
}

function needRange(context: EditContext, most?: number): ReturnType<typeof takeRange> {
  const range = takeRange(context, most);
  if (!range.isGiven) throw new Refusal('That needs a line number. Type :h for help.');
  return range;
}

/** An edit that puts something else in place of a range of lines. */
function rewriting(
  take: typeof takeRange,
  change: (lines: Lines, rest: string) => Lines,
): Edit['apply'] {
  return (context) => {
    const { from, to, rest } = take(context);
    const { lines } = context;
    return {
      lines: [...lines.slice(0, from), ...change(lines.slice(from, to), rest), ...lines.slice(to)],
    };
  };
}

function inserting(added: (context: EditContext, rest: string) => Lines): Edit['apply'] {
  return (context) => {
    const { lines } = context;
    const { from, rest } = needRange(context, lines.length + 1);
    return { lines: [...lines.slice(0, from), ...added(context, rest), ...lines.slice(from)] };
  };
}

function copied(context: EditContext): Lines {
  const { from, to } = needRange(context);
  return context.lines.slice(from, to);
}

function substitute(lines: Lines, rest: string): Lines {
  const [, quoted, bare, replacement = ''] = /^(?:"([^"]+)"|(\S+))(?: (.*))?$/.exec(rest) ?? [];
  return replace(lines, quoted ?? bare ?? '', replacement);
}

function replace(lines: Lines, old: string, replacement: string): Lines {
  if (!old) throw new Refusal('Say what to look for. Type :h for help.');
  const found = lines.reduce((count, line) => count + line.split(old).length - 1, 0);
  if (found === 0) throw new Refusal(`"${escapeMarkup(old)}" is not there.`);
  // Checked before it is built: a long replacement for every letter would not fit in memory.
  checkSize(lines.length, found * replacement.length);
  return lines.map((line) => line.replaceAll(old, () => replacement));
}

const MAX_LINES = 5_000;
const MAX_CHARACTERS = 200_000;

export function checkSize(lines: number, characters: number): void {
  if (lines <= MAX_LINES && characters <= MAX_CHARACTERS) return;
  throw new Refusal(
    `The editor holds at most ${MAX_LINES} lines and ${MAX_CHARACTERS} characters.`,
  );
}

const deleteLines = rewriting(needRange, () => []);

/** By name, which is case-sensitive as in Evennia. */
export const EDITS = new Map<string, Edit>([
  [
    'i',
    {
      usage: '<line> <text>',
      help: 'insert a line before that one',
      apply: inserting((_, text) => [text]),
    },
  ],
  [
    'r',
    { usage: '<lines> <text>', help: 'replace', apply: rewriting(needRange, (_, text) => [text]) },
  ],
  [
    'I',
    {
      usage: '<lines> <text>',
      help: 'add to the start',
      apply: rewriting(needRange, (lines, text) => lines.map((line) => text + line)),
    },
  ],
  [
    'A',
    {
      usage: '<lines> <text>',
      help: 'add to the end',
      apply: rewriting(needRange, (lines, text) => lines.map((line) => line + text)),
    },
  ],
  [
    's',
    {
      usage: '[<lines>] <old> <new>',
      help: 'change words; put "old words" in quotes',
      apply: rewriting(takeRange, substitute),
    },
  ],
  [
    'dw',
    {
      usage: '[<lines>] <words>',
      help: 'delete words',
      apply: rewriting(takeRange, (lines, words) => replace(lines, words, '')),
    },
  ],
  [
    'dd',
    {
      usage: '[<lines>]',
      help: 'delete lines, or the last one',
      apply: (context) =>
        context.args ? deleteLines(context) : { lines: context.lines.slice(0, -1) },
    },
  ],
  ['DD', { usage: '', help: 'delete everything', apply: () => ({ lines: [] }) }],
  ['y', { usage: '<lines>', help: 'copy', apply: (context) => ({ clipboard: copied(context) }) }],
  [
    'x',
    {
      usage: '<lines>',
      help: 'cut',
      apply: (context) => ({ clipboard: copied(context), ...deleteLines(context) }),
    },
  ],
  [
    'p',
    {
      usage: '<line>',
      help: 'paste before that line',
      apply: inserting(({ clipboard }) => clipboard),
    },
  ],
  [
    'f',
    {
      usage: '[<lines>] [= <width>]',
      help: `fill paragraphs, to ${FILL_WIDTH} columns unless told`,
      apply: rewriting(takeRange, justify),
    },
  ],
  [
    'j',
    {
      usage: '[<lines>] [l, c, r or f] [= <width>]',
      help: 'fill, and justify left, centre, right or fully',
      apply: rewriting(takeRange, justify),
    },
  ],
  [
    'fi',
    {
      usage: '[<lines>]',
      help: 'indent',
      apply: rewriting(takeRange, (lines) => lines.map((line) => INDENT + line)),
    },
  ],
  [
    'fd',
    {
      usage: '[<lines>]',
      help: 'unindent',
      apply: rewriting(takeRange, (lines) => lines.map((line) => line.replace(/^ {1,4}/, ''))),
    },
  ],
]);
