// Phones and word processors turn `--age` into `—age`, and `-5` into `–5`. This puts the hyphens
// back, and leaves alone any dash that looks like punctuation: `wait — what`.
import type { Grammar } from './grammar.js';
import type { Word } from './words.js';

/** What was typed for `word`, before any device improved it. */
export function withHyphens(grammar: Grammar, word: Word, next?: Word): string {
  const { text, startsBare } = word;
  if (!startsBare || !/^[—–−]/.test(text)) return text;
  const rest = text.slice(1);
  // The only reason to type `--` is that something with a hyphen follows.
  if (rest === '') return next?.text.startsWith('-') ? '--' : text;
  if (!/^[\p{L}\d]|^\.\d/u.test(rest)) return text;
  if (text.startsWith('—')) return `--${rest}`;

  // The shorter dashes may stand for one hyphen or for two.
  const [name = ''] = rest.split('=', 1);
  const isLong =
    name.length > 1 && [...grammar.flags.keys()].some((f) => f.startsWith(`--${name}`));
  return isLong ? `--${rest}` : `-${rest}`;
}
