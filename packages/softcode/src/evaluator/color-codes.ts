import type { Style } from '#core';

export const COLORS = 'xrgybmcw';
const BRIGHT = 8;
const EFFECTS = new Map<string, Style>([
  ['u', { underline: true }],
  ['f', { blink: true }],
  ['i', { inverse: true }],
]);

/** The style after `%x` and `code`: a letter, or a colour such as `#ff8800`. */
export function applyColorCode(style: Style, code: string): Style {
  if (code === 'n') return {};
  if (/^#[\da-f]{6}$/i.test(code)) return { ...style, fg: `#${code.slice(1).toLowerCase()}` };
  const { fg, bold, ...rest } = style;
  const isBasic = typeof fg === 'number';
  if (code === 'h') return isBasic ? { ...rest, fg: fg | BRIGHT } : { ...style, bold: true };

  const color = code.length === 1 ? COLORS.indexOf(code.toLowerCase()) : -1;
  if (color < 0) return { ...style, ...EFFECTS.get(code) };
  if (code !== code.toLowerCase()) return { ...style, bg: color };
  const isBright = bold === true || (isBasic && fg >= BRIGHT);
  return { ...rest, fg: isBright ? color + BRIGHT : color };
}
