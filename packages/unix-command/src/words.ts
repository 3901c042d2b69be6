// A line is split into words as a shell would split it, though nothing is ever expanded:
//
//   oak "old elm" 'say "hi"' long\ grass    four words
//
// A phone curls quotes as they are typed, so “old elm” and ‘old elm’ are one word too.
import { closeMarkup } from '#core';

export interface Word {
  readonly text: string;
  /** Whether its first character was neither quoted nor escaped. */
  readonly startsBare: boolean;
}

const SPACES = ' \t\r\n';

// Each opening quote, and what closes it. A lone ’ opens nothing, because it is an apostrophe.
const CLOSERS = new Map([
  ['"', '"'],
  ["'", "'"],
  ['“', '”“"'],
  ['”', '”“"'],
  ['„', '”“"'],
  ['‘', "’'"],
]);

/** The words of a line or, if it cannot be split, the reason. */
export function splitWords(line: string): Word[] | string {
  if (!line.includes('|') || closeMarkup(line) !== line) return scan(line);
  // The line keeps its colours to itself, so each word must too. Below Builder that took a |n at
  // the end, which has to go: it would spoil the number in `|rrose --age 5|n`.
  const unclosed = line.slice(0, -2);
  const words = scan(closeMarkup(unclosed) === line ? unclosed : line);
  if (typeof words === 'string') return words;
  return words.map((word) => ({ ...word, text: closeMarkup(word.text) }));
}

function scan(line: string): Word[] | string {
  const words: Word[] = [];
  let word: { text: string; startsBare: boolean } | undefined;

  for (let at = 0; at < line.length; at++) {
    const letter = line.charAt(at);
    if (SPACES.includes(letter)) {
      word = undefined;
      continue;
    }
    const closers = CLOSERS.get(letter);
    if (!word) words.push((word = { text: '', startsBare: !closers && letter !== '\\' }));

    if (closers) {
      const inside = readQuoted(line, at + 1, closers);
      if (!inside) return unclosedQuote(letter);
      word.text += inside.text;
      at = inside.end;
    } else if (letter !== '\\') word.text += letter;
    else if (++at < line.length) word.text += line.charAt(at);
    else return 'The line ends in a backslash. Type \\\\ if you mean one.';
  }
  return words;
}

function readQuoted(
  line: string,
  start: number,
  closers: string,
): { text: string; end: number } | undefined {
  const escapable = closers.includes('"') ? `${closers}\\` : '';
  let text = '';
  for (let at = start; at < line.length; at++) {
    const letter = line.charAt(at);
    const next = line.charAt(at + 1);
    const isApostrophe = letter === '’' && /\p{L}/u.test(next);
    if (closers.includes(letter) && !isApostrophe) return { text, end: at };
    text += letter === '\\' && escapable.includes(next) ? line.charAt(++at) : letter;
  }
  return undefined;
}

function unclosedQuote(quote: string): string {
  const advice = quote === "'" ? ' For an apostrophe, put the word in "double quotes".' : '';
  return `The quote ${quote} is never closed.${advice}`;
}
