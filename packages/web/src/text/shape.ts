import { displayWidth, escapeMarkup } from '#text';

const DRAWN = /[\u2500-\u259f]|\S {3,}\S|[-=_+|/\\#*~]{3}|^\s*\|/;
const WIDEST_PICTURE = 132;

/** The classes for a block of text. Prose wraps, but a picture or a table would be ruined by it. */
export function shapeOf(text: string): string {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (lines.length < 2 || lines.some((line) => line.length > WIDEST_PICTURE)) return 'prose';
  const drawn = lines.filter((line) => DRAWN.test(line)).length;
  if (drawn <= lines.length / 2 && !(drawn > 0 && isRectangle(lines))) return 'prose';
  // Box-drawing characters meet only when there is no space between the lines.
  return /[\u2502-\u259f]/.test(text) ? 'drawn boxed' : 'drawn';
}

function isRectangle(lines: string[]): boolean {
  return new Set(lines.map((line) => displayWidth(escapeMarkup(line)))).size === 1;
}
