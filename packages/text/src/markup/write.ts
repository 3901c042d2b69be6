// Runs to markup. Each run opens and closes its own style, so the result can be put anywhere.
//
// Markup cannot say two things that runs can. Bold on a named colour comes back as that colour's
// bright form, and a bright named background comes back as its likeness in the colour cube.

import { BRIGHT, CUBE_START } from '../palette.js';
import type { Link, Run, Style } from '../runs.js';
import { isDark, writeColor } from './color-codes.js';
import { escapeMarkup } from './contain.js';

/** Markup that shows `runs` and leaves no style open. */
export function writeMarkup(runs: readonly Run[]): string {
  return runs.map(writeRun).join('');
}

function writeRun(run: Run): string {
  const codes = styleCodes(run);
  const text = codes ? `${codes}${escapeMarkup(run.text)}|n` : escapeMarkup(run.text);
  return run.link ? `${linkCode(run.link)}|lt${text}|le` : text;
}

function styleCodes(style: Style): string {
  let codes = foregroundCodes(style);
  if (style.bg !== undefined) codes += `|[${writeColor(style.bg)}`;
  if (style.italic) codes += '|i';
  if (style.underline) codes += '|u';
  if (style.strike) codes += '|s';
  if (style.inverse) codes += '|*';
  if (style.blink) codes += '|^';
  return codes;
}

function foregroundCodes({ fg, bold }: Style): string {
  if (fg === undefined) return bold ? '|h' : '';
  if (typeof fg === 'string' || fg >= CUBE_START) return `|${writeColor(fg)}${bold ? '|h' : ''}`;
  return `|${writeColor(bold && isDark(fg) ? fg + BRIGHT : fg)}`;
}

function linkCode(link: Link): string {
  return 'command' in link ? `|lc${escapeMarkup(link.command)}` : `|lu${escapeMarkup(link.url)}`;
}
