// Markup to runs. There are no syntax errors: whatever is not a code is shown as it was written.

import { type Link, normalizeRuns, type Run } from '../runs.js';
import { pairLinks } from './links.js';
import { Pen } from './pen.js';
import { shownText, tokenize } from './tokens.js';

/** The runs that `markup` shows. */
export function parseMarkup(markup: string): Run[] {
  const runs: Run[] = [];
  const pen = new Pen();
  let link: Link | undefined;

  for (const token of pairLinks(tokenize(markup))) {
    if (token.kind === 'edge') link = token.link;
    else if (token.kind === 'style') pen.apply(token.source);
    else runs.push(pen.write(shownText(token), link));
  }
  return normalizeRuns(runs);
}
