// Messages are built by joining strings, so one string's markup can reach into the next: a name
// ending in `|r` would colour the rest of the line. Here are three ways to hold a string in:
//
//   escapeMarkup('|rhi|/')   // '||rhi||/'    nothing in it is a code
//   defuseMarkup('|rhi|/')   // '|rhi||/|n'   only colours and styles are
//   closeMarkup('|rhi|/')    // '|rhi|/|n'    everything is, but stops at its end

import { pairLinks } from './links.js';
import { Pen } from './pen.js';
import { couldStartCode, opensLink, type Token, tokenize } from './tokens.js';

/** Markup that shows `text` exactly as given. */
export function escapeMarkup(text: string): string {
  return text.replaceAll('|', '||');
}

/**
 * Markup that shows the same, but has no effect on text joined after it. An open style gets a `|n`,
 * and a half-finished code or link is made literal. Closed markup is returned unchanged.
 */
export function closeMarkup(markup: string): string {
  if (!markup.includes('|')) return markup;
  const tokens = tokenize(markup);
  const openLink = openLinkStart(tokens);
  const openCode = openCodeStart(tokens);
  const sources = tokens.map((token, index) => {
    const unfinished = index === openCode || (token.kind === 'link' && index >= openLink);
    return unfinished ? escapeMarkup(token.source) : token.source;
  });
  return sources.join('') + (leavesStyleOpen(tokens) ? '|n' : '');
}

/**
 * Makes what an untrusted player typed safe to show to others. Colours, styles and `||` still work
 * and end with the text; links, `|/` and all other bars show as typed. Doing it twice is harmless.
 */
export function defuseMarkup(markup: string): string {
  if (!markup.includes('|')) return markup;
  const sources = tokenize(markup).map(({ kind, source }) =>
    kind === 'text' || kind === 'style' ? source : escapeMarkup(source),
  );
  return closeMarkup(sources.join(''));
}

/** The first link that a later `|le` might finish; past the end if there is none. */
function openLinkStart(tokens: readonly Token[]): number {
  const lastEnd = tokens.findLastIndex((token) => token.source === '|le');
  const start = tokens.findIndex((token, index) => index > lastEnd && opensLink(token));
  return start < 0 ? tokens.length : start;
}

/** The bar that later text might turn into a code, if there is one. */
function openCodeStart(tokens: readonly Token[]): number | undefined {
  const [before, last] = [tokens.at(-2), tokens.at(-1)];
  if (last?.kind === 'stray') return tokens.length - 1;
  if (before?.kind === 'stray' && last && couldStartCode(last.source)) return tokens.length - 2;
  return undefined;
}

function leavesStyleOpen(tokens: readonly Token[]): boolean {
  const pen = new Pen();
  // Links are paired first, because a code inside a link's target styles nothing.
  for (const token of pairLinks(tokens)) if (token.kind === 'style') pen.apply(token.source);
  return !pen.isReset;
}
