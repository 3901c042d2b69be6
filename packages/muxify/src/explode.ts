import { isCloser } from './brackets.js';
import { commentAt } from './comments.js';
import { INDENT, layOut, type Piece } from './layout.js';
import { isBlank, isIndented, splitLines } from './lines.js';
import { isDefinition, isSeparator } from './parse.js';
import { MuxifyError, SizeLimit } from './problems.js';

/**
 * Spreads minified softcode, one command to a line, over indented lines. Minifying the result gives
 * the same commands back, character for character. Throws a `MuxifyError` for an indented line.
 *
 * @example
 * const readable = isMinified(text) ? explode(text) : text;
 */
export function explode(code: string): string {
  const size = new SizeLimit('The exploded code');
  const blocks: string[] = [];
  for (const { number, text } of splitLines(code)) {
    if (isBlank(text)) continue;
    if (isIndented(text))
      throw new MuxifyError(number, 'Minified code has no indented lines. Minify this first.');
    const pieces = layOut(text).flatMap(hideComments);
    // What would not start a command at column 0 does so when indented after a separator.
    const needsSeparator = !startsCommand(pieces[0]?.text ?? '');
    const lines = needsSeparator ? ['-'] : [];
    for (const piece of pieces) {
      const line = INDENT.repeat(piece.depth || Number(needsSeparator)) + piece.text;
      size.add(line.length + 1, number);
      lines.push(line);
    }
    size.add(needsSeparator ? 3 : 1, number);
    blocks.push(lines.join('\n'));
  }
  return blocks.join('\n\n');
}

/** Whether every line that is not blank is a command, as in what `minify` makes. */
export function isMinified(text: string): boolean {
  return splitLines(text).every((line) => isBlank(line.text) || startsCommand(line.text));
}

function startsCommand(text: string): boolean {
  if (isIndented(text) || isCloser(text.charAt(0))) return false;
  return !commentAt(text, 0) && !isDefinition(text) && !isSeparator(text);
}

/** Code that looks like a comment is broken after its first slash, and joins up again unharmed. */
function hideComments({ depth, text }: Piece): Piece[] {
  const pieces: Piece[] = [];
  let rest = text;
  for (let at = rest.indexOf('/'); at >= 0;) {
    const isComment = commentAt(rest, at) !== undefined;
    if (isComment) {
      pieces.push({ depth, text: rest.slice(0, at + 1) });
      rest = rest.slice(at + 1);
      depth ||= 1;
    }
    at = rest.indexOf('/', isComment ? 0 : at + 1);
  }
  return [...pieces, { depth, text: rest }];
}
