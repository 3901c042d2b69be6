// A node is run once, and what it gave is kept as a screen: plain data, with its options numbered. So
// looking again, paging, a reload or a reconnect never runs the node, nor its side effects, again.
import { stripMarkup, type Text } from '#core';
import type { ShownOption } from './node.js';

const MAX_OPTIONS = 5_000;

/** A method's name and arguments. */
export type Step = readonly [name: string, ...args: unknown[]];

export type LooseTarget = string | Step | ((input: string) => unknown);

interface LooseOption {
  key?: string | readonly string[];
  desc?: Text;
  goto: LooseTarget;
}

/** A MenuNode, without the types that tie it to one menu. */
export interface LooseNode {
  text?: Text;
  help?: Text;
  options?: readonly LooseOption[];
  list?: readonly LooseOption[];
  pageSize?: number;
  default?: LooseTarget;
  secret?: boolean;
}

interface Choice extends ShownOption {
  /** All that it answers to, in lower case. The default choice has none. */
  readonly names: readonly string[];
  readonly isListed: boolean;
  /** Null for a function, which cannot be saved. */
  readonly step: Step | null;
}

export interface Screen {
  /** The call that made it. */
  readonly step: Step;
  readonly text: Text;
  readonly help: Text;
  readonly secret: boolean;
  readonly choices: readonly Choice[];
  readonly pageSize: number;
  page: number;
}

/** A screen, and beside each of its choices the target that it was made from. */
export function toScreen(step: Step, node: LooseNode): { screen: Screen; targets: LooseTarget[] } {
  const { text = '', help = '', secret = false, options = [], list = [], pageSize = 10 } = node;
  const all = [...list, ...options];
  if (all.length > MAX_OPTIONS)
    throw new RangeError(`A node can have at most ${MAX_OPTIONS} options.`);
  if (!Number.isInteger(pageSize) || pageSize < 1)
    throw new RangeError('pageSize must be 1 or more.');

  const taken = new Set(all.flatMap(({ key = [] }) => key));
  let number = 0;
  const nextNumber = (): string => (taken.has(String(++number)) ? nextNumber() : String(number));
  const stepOf = (target: LooseTarget): Step | null =>
    typeof target === 'function' ? null : toStep(target);

  const choices = all.map(({ key = [], desc = '', goto }, at): Choice => {
    const [first = nextNumber(), ...aliases] = [key].flat();
    const names = [first, ...aliases].map((name) => stripMarkup(name).trim().toLowerCase());
    return { key: first, desc, names, isListed: at < list.length, step: stepOf(goto) };
  });
  const targets = all.map(({ goto }) => goto);
  if (node.default) {
    choices.push({ key: '', desc: '', names: [], isListed: false, step: stepOf(node.default) });
    targets.push(node.default);
  }
  return { screen: { step, text, help, secret, choices, pageSize, page: 0 }, targets };
}

export function toStep(goto: string | Step): Step {
  if (typeof goto === 'string') return [goto];
  if (Array.isArray(goto) && typeof goto[0] === 'string') return goto;
  throw new TypeError(
    "An option's goto must be a node's name, a list that starts with one, or a function.",
  );
}

export function pageCount({ choices, pageSize }: Screen): number {
  return Math.max(1, Math.ceil(choices.filter(({ isListed }) => isListed).length / pageSize));
}

/** The options on the current page, and the ways to the other pages. */
export function shownOptions(screen: Screen): ShownOption[] {
  const { choices, page, pageSize } = screen;
  const pages = pageCount(screen);
  const listed = choices
    .filter(({ isListed }) => isListed)
    .slice(page * pageSize, (page + 1) * pageSize);
  const turning = [
    ...(page > 0 ? [{ key: 'previous', desc: `page ${page} of ${pages}` }] : []),
    ...(page + 1 < pages ? [{ key: 'next', desc: `page ${page + 2} of ${pages}` }] : []),
  ];
  const fixed = choices.filter(({ isListed, names }) => !isListed && names.length > 0);
  return [...listed, ...turning, ...fixed].map(({ key, desc }) => ({ key, desc }));
}
