// Chooses where a long command breaks. It only ever cuts: no character is added or lost.
import { isEscape, matchBrackets } from './brackets.js';
import { LIMITS } from './problems.js';

export const INDENT = '  ';
const WIDTH = 64;

export interface Piece {
  readonly depth: number;
  readonly text: string;
}

/** A pair of brackets that the scan is inside. */
interface Group {
  readonly opener: string;
  readonly end: number;
  /** Too long for a line, so its parts get one each. */
  readonly isSpread: boolean;
}

export function layOut(command: string): Piece[] {
  if (command.length <= WIDTH) return [{ depth: 0, text: command }];
  const { pairs } = matchBrackets(command);
  const pieces: Piece[] = [];
  const groups: Group[] = [];
  let start = 0;
  let pieceDepth = 0;
  let depth = 1;
  let hasValue = false;

  const cut = (index: number): void => {
    // Minifying drops the spaces that start a line, so they stay at the end of the one before.
    let end = Math.max(index, start);
    while (/\s/.test(command.charAt(end))) end++;
    if (end > start) pieces.push({ depth: pieceDepth, text: command.slice(start, end) });
    start = end;
    pieceDepth = depth;
  };

  for (let index = 0; index < command.length; index++) {
    const character = command.charAt(index);
    const group = groups.at(-1);
    const end = pairs.get(index);
    if (isEscape(character)) index++;
    else if (end !== undefined) {
      const width = pieceDepth * INDENT.length + end - start;
      // A short call stays whole even at the end of a long line of prose.
      const isLong = width > WIDTH && end - index > WIDTH / 3;
      const isSpread = isLong && depth < LIMITS.indentDepth && (group?.isSpread ?? true);
      groups.push({ opener: character, end, isSpread });
      if (!isSpread || character === '[') continue;
      depth++;
      cut(index + 1);
    } else if (index === group?.end) {
      groups.pop();
      if (group.isSpread && group.opener !== '[') {
        depth--;
        cut(index);
      }
      const isBetweenCalls = character === ']' && command[index + 1] === '[';
      if (isBetweenCalls && (groups.at(-1)?.isSpread ?? true)) cut(index + 1);
    } else if (group) {
      if (group.isSpread && character === (group.opener === '{' ? ';' : ',')) cut(index + 1);
    } else if (character === ';' || (character === '=' && !hasValue)) {
      hasValue = true;
      cut(index + 1);
    }
  }
  cut(command.length);
  return pieces;
}
