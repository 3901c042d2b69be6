// A run is a stretch of text in one style: `|rred|n ink` is
//
//   [{ text: 'red', fg: 9 }, { text: ' ink' }]
//
// Runs are sent and stored as JSON, so they have one spelling: no keys for defaults, no empty runs
// and no two neighbours in the same style.

import { stripControls } from './controls.js';

/** An xterm palette index from 0 to 255, or lower-case `#rrggbb`. */
export type Color = number | `#${string}`;

/** What a click does: sends a command as the reader, or opens an http or https address. */
export type Link = { readonly command: string } | { readonly url: string };

/** How text looks. An absent key means the client's default. */
export interface Style {
  /** The colour of the text. */
  readonly fg?: Color;
  /** The colour behind it. */
  readonly bg?: Color;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly inverse?: boolean;
  readonly blink?: boolean;
  readonly link?: Link;
}

/** A stretch of text in one style. */
export interface Run extends Style {
  readonly text: string;
}

/** The parts of a style that are either on or off. */
export const FLAGS = ['bold', 'italic', 'underline', 'strike', 'inverse', 'blink'] as const;

/** One of {@link FLAGS}. */
export type Flag = (typeof FLAGS)[number];

/** Copies runs into their one spelling. Throws a RangeError for a colour that does not exist. */
export function normalizeRuns(runs: Iterable<Run>): Run[] {
  const result: Draft[] = [];
  let given: Link | undefined;
  let link: Link | undefined;
  for (const run of runs) {
    if (run.text === '') continue;
    // The runs of a many-coloured label share one link, which may be long, so it is checked once.
    if (run.link !== given) {
      given = run.link;
      link = given && usableLink(given);
    }
    const copy = copyRun(run, link);
    const last = result.at(-1);
    if (last && sameStyle(last, copy)) last.text += copy.text;
    else result.push(copy);
  }
  return result;
}

type Draft = { -readonly [Key in keyof Run]: Run[Key] };

function copyRun(run: Run, link: Link | undefined): Draft {
  const copy: Draft = { text: run.text };
  if (run.fg !== undefined) copy.fg = checkColor(run.fg);
  if (run.bg !== undefined) copy.bg = checkColor(run.bg);
  // Flags are named one by one, here and below: looking them up from a list is several times slower.
  if (run.bold) copy.bold = true;
  if (run.italic) copy.italic = true;
  if (run.underline) copy.underline = true;
  if (run.strike) copy.strike = true;
  if (run.inverse) copy.inverse = true;
  if (run.blink) copy.blink = true;
  if (link) copy.link = link;
  return copy;
}

function checkColor(color: Color): Color {
  if (typeof color === 'number') {
    if (Number.isInteger(color) && color >= 0 && color <= 255) return color;
  } else if (/^#[\da-f]{6}$/i.test(color)) {
    return `#${color.slice(1).toLowerCase()}`;
  }
  throw new RangeError(`Unknown colour "${color}". Use a whole number from 0 to 255, or #rrggbb.`);
}

// Every link passes through here, so no client has to think about `javascript:` addresses, or
// about a command with a second line hidden in it.
function usableLink(link: Link): Link | undefined {
  if ('command' in link) {
    const command = stripControls(link.command);
    return command ? { command } : undefined;
  }
  const url = stripControls(link.url).trim();
  return /^https?:\/\/\S/i.test(url) ? { url } : undefined;
}

function sameStyle(a: Style, b: Style): boolean {
  return (
    a.fg === b.fg &&
    a.bg === b.bg &&
    a.bold === b.bold &&
    a.italic === b.italic &&
    a.underline === b.underline &&
    a.strike === b.strike &&
    a.inverse === b.inverse &&
    a.blink === b.blink &&
    sameLink(a.link, b.link)
  );
}

function sameLink(a: Link | undefined, b: Link | undefined): boolean {
  if (!a || !b) return a === b;
  if ('command' in a) return 'command' in b && a.command === b.command;
  return 'url' in b && a.url === b.url;
}
