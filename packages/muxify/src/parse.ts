// Sorts lines of code into definitions and commands.
import { isCloser, isEscape } from './brackets.js';
import type { CodeLine } from './comments.js';
import { isBlank, type Line } from './lines.js';
import { MuxifyError } from './problems.js';

export interface Definition {
  readonly name: string;
  readonly line: number;
  readonly body: string;
}

export interface Program {
  readonly definitions: readonly Definition[];
  /** Each as the lines that it was written on, so that a warning can name the right one. */
  readonly commands: readonly (readonly Line[])[];
}

const DEFINITION = /^def\s+([\p{L}\p{N}_.-]+)\s*\{/u;

export const isDefinition = (text: string): boolean => DEFINITION.test(text);
export const isSeparator = (text: string): boolean => text.trimEnd() === '-';

export function parse(lines: readonly CodeLine[]): Program {
  const definitions: Definition[] = [];
  const commands: Line[][] = [];
  let current: Line[] | undefined;
  const unread = lines.values();
  for (const line of unread) {
    if (line.indented || isCloser(line.text.charAt(0))) {
      if (current) current.push(line);
      else commands.push((current = [line]));
    } else if (isDefinition(line.text)) {
      definitions.push(readDefinition(line, unread));
      current = undefined;
    } else if (isSeparator(line.text)) current = undefined;
    else commands.push((current = [line]));
  }
  return { definitions, commands };
}

/** Takes lines from `unread` up to the brace that closes the definition. */
function readDefinition(first: Line, unread: Iterator<Line, undefined>): Definition {
  const [opening = '', name = ''] = DEFINITION.exec(first.text) ?? [];
  let line: Line | undefined = { number: first.number, text: first.text.slice(opening.length) };
  let body = '';
  let depth = 1;
  for (; line; line = unread.next().value) {
    const { text, number } = line;
    for (let at = 0; at < text.length; at++) {
      if (isEscape(text.charAt(at))) at++;
      else if (text[at] === '{') depth++;
      else if (text[at] === '}' && --depth === 0) {
        if (!isBlank(text.slice(at + 1)))
          throw new MuxifyError(number, `Move what follows "def ${name}" to a line of its own.`);
        return { name, line: first.number, body: (body + text.slice(0, at)).trim() };
      }
    }
    body += text;
  }
  throw new MuxifyError(first.number, `"def ${name}" is never closed. End it with }.`);
}
