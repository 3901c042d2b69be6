// A command with two syntaxes must decide which one a line is in before it can parse it. The test
// is strict, because names hold hyphens and apostrophes too: `create half-elf -ish` has no flag.
import { readFlag, unbundle } from './flags.js';
import type { Grammar } from './grammar.js';
import { withHyphens } from './long-dashes.js';
import { couldAccept } from './values.js';
import { splitWords, type Word } from './words.js';

export function hasFlag(grammar: Grammar, line: string): boolean {
  const split = splitWords(line);
  // `king's sword --drop` is meant as a unix line, and is better refused than taken for a name.
  const words: Word[] =
    typeof split === 'string'
      ? line.split(/\s+/).map((text) => ({ text, startsBare: true }))
      : split;
  return words.some((word) => word.startsBare && isFlag(grammar, word));
}

function isFlag(grammar: Grammar, word: Word): boolean {
  const inner = [...(grammar.subcommands?.grammars.values() ?? [])];
  return isOwnFlag(grammar, withHyphens(grammar, word)) || inner.some((g) => isFlag(g, word));
}

function isOwnFlag(grammar: Grammar, text: string): boolean {
  const readings = readFlag(grammar, text);
  if (readings === 'value' || /^--(=|$)/.test(text)) return false;
  return readings.some((reading) => {
    if (text.startsWith('--') || text.startsWith(`${reading.flag}=`)) return true;
    // `-n20` is a flag with its value, but `-nope` only starts with the same letter.
    const { argument, attached } = unbundle(grammar, reading).last;
    return attached === undefined || (argument.max > 0 && couldAccept(argument, attached));
  });
}
