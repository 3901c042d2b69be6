import { StyledText } from '#core';
import { readAttribute } from '../world/attributes.js';
import { pronounsOf } from '../world/pronouns.js';
import { applyColorCode } from './color-codes.js';
import type { Frame } from './frame.js';
import type { Output } from './output.js';
import { type FunctionResult, toValue } from './values.js';

const LONGEST_NAME = 40;

/** The substitutions that are a single character. */
export const SUBSTITUTIONS = new Map<string, (frame: Frame) => FunctionResult>([
  ['r', () => '\n'],
  ['t', () => '\t'],
  ['b', () => ' '],
  ['#', ({ enactor }) => enactor.dbref],
  ['!', ({ executor }) => executor.dbref],
  ['@', ({ caller }) => caller.dbref],
  ['+', ({ args }) => args.length],
  ['n', ({ enactor }) => enactor.key],
  ['k', ({ enactor }) => enactor.key],
  ['l', ({ enactor }) => enactor.location?.dbref ?? '#-1'],
  ['s', ({ enactor }) => pronounsOf(enactor).subjective],
  ['o', ({ enactor }) => pronounsOf(enactor).objective],
  ['p', ({ enactor }) => pronounsOf(enactor).possessive],
  ['a', ({ enactor }) => pronounsOf(enactor).absolute],
]);

/** The substitutions that go on to name something, as `%q0` and `%q<total>` do. */
const NAMING = new Map<string, (frame: Frame, name: string) => FunctionResult | undefined>([
  ['q', ({ registers }, name) => registers.get(name.toLowerCase())],
  ['i', ({ loops }, name) => loops[Number(name)]?.item],
  ['v', ({ executor }, name) => readAttribute(executor, executor, `V${name}`)],
  ['=', ({ executor }, name) => readAttribute(executor, executor, name)],
]);

/** Adds the substitution whose letter is at `at`, and gives where it ends. */
export function substitute(output: Output, code: string, at: number, frame: Frame): number {
  const typed = code.charAt(at);
  const letter = typed.toLowerCase();
  const add = (result: FunctionResult = ''): void =>
    output.add(typed === letter ? toValue(result) : capitalize(toValue(result)));

  const naming = NAMING.get(letter);
  if (naming || letter === 'x' || letter === 'c') {
    const { name, end } = readName(code, at + 1);
    if (naming) add(naming(frame, name));
    else output.style = applyColorCode(output.style, name);
    return end;
  }
  const simple = SUBSTITUTIONS.get(letter);
  if (simple) add(simple(frame));
  else if (/\d/.test(letter)) add(frame.args[Number(letter)]);
  else output.add(typed);
  return at + 1;
}

/**
 * Adds `##`, `#@` or `#$`, if it means anything here. MUSH servers paste these into the code before
 * they evaluate it, which lets a list's items run as code. Here they are values like any other.
 */
export function substituteToken(output: Output, char: string, frame: Frame): boolean {
  const { outerLoop, switched } = frame;
  const value = { '#': outerLoop?.item, '@': outerLoop?.position, $: switched }[char];
  if (value !== undefined) output.add(toValue(value));
  return value !== undefined;
}

function readName(code: string, at: number): { name: string; end: number } {
  const length = code[at] === '<' ? code.slice(at, at + LONGEST_NAME).indexOf('>') : -1;
  if (length < 0) return { name: code.charAt(at), end: at + 1 };
  return { name: code.slice(at + 1, at + length), end: at + length + 1 };
}

function capitalize({ runs }: StyledText): StyledText {
  return StyledText.fromRuns(
    runs.map((run, index) =>
      index > 0 ? run : { ...run, text: run.text.replace(/^./u, (first) => first.toUpperCase()) },
    ),
  );
}
