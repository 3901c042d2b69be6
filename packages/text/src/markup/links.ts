// A link has a hidden target and a label: `|lcnorth|ltgo north|le` sends a command, and
// `|luhttps://example.com|ltour site|le` opens a page. Nothing is a link until its `|le` arrives,
// so links are paired up before any text is styled. One pass does it, however many never finish.

import type { Link } from '../runs.js';
import { opensLink, shownText, type Token } from './tokens.js';

/** Where a label starts, or with no `link`, where it ends. */
export interface LinkEdge {
  readonly kind: 'edge';
  readonly link?: Link;
}

/** Replaces the codes and target of each whole link with two edges. Other tokens stay. */
export function pairLinks(tokens: readonly Token[]): (Token | LinkEdge)[] {
  const paired: (Token | LinkEdge)[] = [];
  let held: Token[] = [];

  function release(items: readonly (Token | LinkEdge)[]): void {
    for (const item of items) paired.push(item);
    held = [];
  }

  for (const token of tokens) {
    // Links do not nest: a new one abandons the one before.
    if (opensLink(token)) release(held);
    held.push(token);
    if (token.source === '|le') release(readLink(held) ?? held);
  }
  release(held);
  return paired;
}

/** Reads tokens that end in `|le`, if they make a link. */
function readLink(tokens: readonly Token[]): (Token | LinkEdge)[] | undefined {
  const [first] = tokens;
  const middle = tokens.findIndex((token) => token.source === '|lt');
  if (!first || !opensLink(first) || middle < 0) return undefined;

  const target = tokens.slice(1, middle).map(shownText).join('');
  const link = first.source === '|lc' ? { command: target } : { url: target };
  return [{ kind: 'edge', link }, ...tokens.slice(middle + 1, -1), { kind: 'edge' }];
}
