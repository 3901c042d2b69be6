const DRAWN = /[\u2500-\u259f]|\S {3,}\S|[-=_+|/\\#*~]{3}|^\s*\|/;
const WIDEST_PICTURE = 132;

/** The classes for a block of text. Prose wraps, but a picture or a table would be ruined by it. */
export function shapeOf(text: string): string {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const isDrawn =
    lines.length > 1 &&
    lines.every((line) => line.length <= WIDEST_PICTURE) &&
    lines.filter((line) => DRAWN.test(line)).length > lines.length / 2;
  if (!isDrawn) return 'prose';
  // Box-drawing characters meet only when there is no space between the lines.
  return /[\u2502-\u259f]/.test(text) ? 'drawn boxed' : 'drawn';
}
