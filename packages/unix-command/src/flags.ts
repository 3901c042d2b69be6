// Whether a word is a flag depends on the word and the grammar, never on the words around it:
//
//   --age  --ag  --age=5  -a5  -a=5  -rf    flags
//   oak  -  -5  "- see me"                  values
//   --colour                                a flag, though unknown, and so never taken as a value
import type { Argument } from './argument.js';
import type { Grammar } from './grammar.js';

/** One way to read a word as a flag. */
export interface Reading {
  readonly flag: string;
  readonly argument: Argument;
  /** What is joined on to the flag, if anything. */
  readonly attached: string | undefined;
}

const NEGATIVE_NUMBER = /^-(\d+|\d*\.\d+)$/;

/** The flags that `text` could be: none if it is unknown, several if it is ambiguous. */
export function readFlag({ flags }: Grammar, text: string): Reading[] | 'value' {
  if (!text.startsWith('-') || text === '-') return 'value';
  const equals = text.indexOf('=');
  const name = equals < 0 ? text : text.slice(0, equals);
  const attached = equals < 0 ? undefined : text.slice(equals + 1);
  const exact = flags.get(name);
  if (exact) return [{ flag: name, argument: exact, attached }];

  const readings = [...flags].flatMap(([flag, argument]): Reading[] => {
    if (text.startsWith('--')) return flag.startsWith(name) ? [{ flag, argument, attached }] : [];
    if (flag === text.slice(0, 2)) return [{ flag, argument, attached: text.slice(2) }];
    return flag.startsWith(text) ? [{ flag, argument, attached: undefined }] : [];
  });
  if (readings.length > 0) return readings;
  // Where -1 is a flag, -2 is more likely a slip than a number.
  const isNumber =
    NEGATIVE_NUMBER.test(text) && ![...flags.keys()].some((flag) => NEGATIVE_NUMBER.test(flag));
  return isNumber || text.includes(' ') ? 'value' : [];
}

/**
 * Takes `-abr5` apart, into the switches `-a` and `-b` and a last flag, `-r`, with what is left.
 * If a letter is no flag, the last is a switch that still has something attached.
 */
export function unbundle(grammar: Grammar, first: Reading): { leading: Argument[]; last: Reading } {
  const leading: Argument[] = [];
  let last = first;
  while (last.attached && last.argument.max === 0 && !last.flag.startsWith('--')) {
    const flag = `-${last.attached.charAt(0)}`;
    const argument = grammar.flags.get(flag);
    if (!argument) break;
    leading.push(last.argument);
    last = { flag, argument, attached: last.attached.slice(1) || undefined };
  }
  return { leading, last };
}
