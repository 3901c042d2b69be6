import { matchBrackets } from './brackets.js';
import { stripComments } from './comments.js';
import { Definitions } from './definitions.js';
import { isBlank, type Line, splitLines } from './lines.js';
import { parse } from './parse.js';
import type { MuxifyWarning } from './problems.js';

/** What {@link minify} gives. */
export interface Minified {
  /** One command to a line, with no line end after the last. */
  readonly code: string;
  /** The same, as a list. `line` is where the command starts in the source. */
  readonly commands: readonly { readonly line: number; readonly text: string }[];
  /** At most one for each command. */
  readonly warnings: readonly MuxifyWarning[];
}

/**
 * Folds readable softcode into lines that a game can run. Throws a `MuxifyError` if it cannot.
 *
 * @example
 * minify('think\n  %b[add(1, 2)] // three').code; // 'think%b[add(1, 2)]'
 */
export function minify(source: string): Minified {
  const program = parse(stripComments(splitLines(source)));
  const definitions = new Definitions(program.definitions);
  const commands: { line: number; text: string }[] = [];
  const warnings: MuxifyWarning[] = [];
  for (const written of program.commands) {
    const lines = written.map(({ number, text }) => ({
      number,
      text: definitions.expand(text, number),
    }));
    const text = lines.map((line) => line.text).join('');
    if (isBlank(text)) continue;
    commands.push({ line: lineAt(lines, 0), text: text.trimStart() });
    const { fault } = matchBrackets(text);
    if (fault) warnings.push({ line: lineAt(lines, fault.index), message: fault.message });
  }
  return { code: commands.map(({ text }) => text).join('\n'), commands, warnings };
}

/** The source line that a character of the joined command came from. */
function lineAt(lines: readonly Line[], index: number): number {
  let end = 0;
  return lines.find(({ text }) => (end += text.length) > index)?.number ?? 1;
}
