import type { Frame } from './frame.js';
import type { Output } from './output.js';

const SIMPLE: Record<string, string> = { r: '\n', t: '\t', b: ' ' };

/** Adds the substitution whose letter is at `at`, and gives where it ends. */
export function substitute(output: Output, code: string, at: number, frame: Frame): number {
  const letter = code.charAt(at);
  if (/\d/.test(letter)) output.add(frame.args[Number(letter)] ?? '');
  else output.add(SIMPLE[letter.toLowerCase()] ?? letter);
  return at + 1;
}

export function substituteToken(output: Output, char: string, frame: Frame): boolean {
  const item = char === '#' ? frame.loops[0]?.item : undefined;
  if (item) output.add(item);
  return item !== undefined;
}
