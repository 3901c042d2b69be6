// The one place that knows where a code starts and ends. Parsing, closing and defusing all read
// these tokens, so they cannot disagree about what a bar means.

/** A piece of markup. The sources of a string's tokens, joined, are that string. */
export interface Token {
  readonly kind:
    | 'text' // has no bar, or is `||`
    | 'style' // a colour or style code
    | 'spacing' // `|/`, `|-`, `|_` or `|>`
    | 'link' // `|lc`, `|lu`, `|lt` or `|le`
    | 'stray'; // a bar that starts no code
  readonly source: string;
}

const COLOR = /[xrgybmcwXRGYBMCW]|[0-5]{3}|=[a-z]|#(?:[\da-fA-F]{3}){1,2}/.source;
const STYLE = String.raw`\[?(?:${COLOR})|![XRGYBMCW]|[nhHuUiIsS*^]`;
const TOKEN = new RegExp(String.raw`[^|]+|\|(?:\||(${STYLE})|([-/_>])|(l[cute]))?`, 'g');

/** What could still become a code, were more text to follow its bar. */
const CODE_START = /^(?:[l!]|\[?(?:[0-5]{1,2}|=|#[\da-fA-F]{0,2})?)$/;

const SHOWN_AS = new Map([
  ['||', '|'],
  ['|/', '\n'],
  ['|-', '\t'],
  ['|_', ' '],
  ['|>', '    '],
]);

/** Cuts markup into tokens. */
export function tokenize(markup: string): Token[] {
  const tokens: Token[] = [];
  // Not `matchAll`, which copies the pattern at every call.
  for (let match; (match = TOKEN.exec(markup));)
    tokens.push({ kind: kindOf(match), source: match[0] });
  return tokens;
}

/** The characters that a token shows. A link code that is no part of a whole link shows itself. */
export function shownText({ kind, source }: Token): string {
  if (kind === 'style') return '';
  return source.length === 2 ? (SHOWN_AS.get(source) ?? source) : source;
}

/** Whether a bar followed by `rest` is the beginning of some longer code. */
export function couldStartCode(rest: string): boolean {
  return CODE_START.test(rest);
}

/** Whether this is `|lc` or `|lu`. */
export function opensLink({ source }: Token): boolean {
  return source === '|lc' || source === '|lu';
}

function kindOf([source, style, spacing, link]: RegExpExecArray): Token['kind'] {
  if (style) return 'style';
  if (spacing) return 'spacing';
  if (link) return 'link';
  return source === '|' ? 'stray' : 'text';
}
