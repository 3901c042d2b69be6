// Softcode is full of slashes and stars: `lattr(me/c.*/*)`, `http://…`, `switch(%0, /*, …)`. So a
// comment opens only at the start of a word, and not where that word is plainly an argument.
import { isBlank, isIndented, type Line } from './lines.js';
import { MuxifyError } from './problems.js';

const ARGUMENT = /\/\*(?:[/=]\*)*[,):\]}]|\/\/[,)]/y;

/**
 * The kind of comment that opens at `index` of one line, if any. For syntax highlighters.
 * `followsComment`: another comment ends just there.
 */
export function commentAt(
  line: string,
  index: number,
  followsComment = false,
): 'line' | 'block' | undefined {
  if (index === 0 && line.startsWith('@@')) return line[2] === '(' ? undefined : 'line';
  if (line[index] !== '/') return undefined;
  if (!followsComment && /\S/.test(line[index - 1] ?? '')) return undefined;
  ARGUMENT.lastIndex = index;
  if (ARGUMENT.test(line)) return undefined;
  if (line[index + 1] === '/') return 'line';
  return line[index + 1] === '*' ? 'block' : undefined;
}

/** A line with its comments and its indentation taken off. Never blank. */
export interface CodeLine extends Line {
  readonly indented: boolean;
}

export function stripComments(lines: readonly Line[]): CodeLine[] {
  const code: CodeLine[] = [];
  let openedOn: number | undefined;
  let indented = false;
  for (const { number, text } of lines) {
    // Code after a comment's end stands where the comment's first line did.
    if (openedOn === undefined) indented = isIndented(text);
    const stretches: string[] = [];
    let at = 0;
    let endsInComment = false;
    while (at < text.length) {
      if (openedOn !== undefined) {
        const end = text.indexOf('*/', at);
        if (end < 0) break;
        openedOn = undefined;
        at = end + 2;
        continue;
      }
      const start = nextComment(text, at);
      const stretch = text.slice(at, start);
      if (!isBlank(stretch)) stretches.push(stretch);
      if (start === text.length) {
        endsInComment = isBlank(stretch);
        break;
      }
      endsInComment = true;
      if (commentAt(text, start, true) === 'line') break;
      openedOn = number;
      at = start + 2;
    }
    if (stretches.length === 0) continue;
    code.push({ number, text: join(stretches, endsInComment), indented });
    indented = true;
  }
  if (openedOn !== undefined)
    throw new MuxifyError(openedOn, 'This comment is never closed. End it with */.');
  return code;
}

function nextComment(text: string, from: number): number {
  let at = from;
  while (at < text.length && !commentAt(text, at, at === from)) at++;
  return at;
}

/** The space that sets a comment apart belongs to the comment, and would show in the game. */
function join(stretches: readonly string[], endsInComment: boolean): string {
  const text = stretches.map((each, index) => (index > 0 ? each.trimStart() : each)).join('');
  return endsInComment ? text.trim() : text.trimStart();
}
