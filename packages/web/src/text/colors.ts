// Games pick colours for a black terminal. Here each is worked out once for each theme, and moved
// towards black or white until it can be read on what is behind it.
import type { Color, Style } from '#text';

export type Theme = 'light' | 'dark';
type Rgb = readonly number[];

/** The darkest surface of the light theme and the lightest of the dark, as in base.css. */
export const PAPER = { light: '#f0ebdf', dark: '#1c2225' } as const;
const INK = { light: '#33312b', dark: '#d3d1c7' } as const;
/** What WCAG asks for is 4.5. */
const CONTRAST = 4.6;

// On paper "bright" has to mean stronger, not paler, so white and black change places.
const NAMED = {
  light: `#1a1915 #9c3328 #3a6b2a #7d5c0c #2c559c #863f88 #1b676b #4a473f
          #6c685d #bd2418 #20741b #8a5a00 #1d56cf #a1279f #006d78 #0d0c0a`.split(/\s+/),
  dark: `#0d1011 #d9736a #7fb069 #c9a554 #6f9bd8 #b587c4 #5fb0ae #c4c2b8
         #858d8e #ff8f82 #a3d98a #f0d078 #92bbff #dfa6ee #85dbd6 #ffffff`.split(/\s+/),
};
// Backgrounds keep a terminal's depth, which the text that games put on them expects.
const BACKDROPS = `#0d1011 #8f231c #25641f #86660f #1f3f94 #752a7d #14666b #c4c2b8
                   #565d5e #d93a2b #54c244 #f0d048 #3563e0 #cf52d6 #4fd0cf #ffffff`.split(/\s+/);

export interface Colors {
  readonly color: string;
  readonly background?: string;
}

/** `isPicture`: blocks and shading, whose colours are the content and are left alone. */
export function colorsOf(style: Style, theme: Theme, isPicture = false): Colors {
  const named = NAMED[style.bg === undefined ? theme : 'dark'];
  let ink = toRgb(style.fg ?? INK[theme], named);
  let paper = toRgb(style.bg ?? PAPER[theme], BACKDROPS);
  if (style.inverse) [ink, paper] = [paper, ink];
  const color = toHex(isPicture ? ink : legible(ink, paper));
  return style.bg !== undefined || style.inverse ? { color, background: toHex(paper) } : { color };
}

function legible(ink: Rgb, paper: Rgb): Rgb {
  const end = contrast([0, 0, 0], paper) > contrast([255, 255, 255], paper) ? 0 : 255;
  let moved = ink;
  for (let step = 1; step <= 32 && contrast(moved, paper) < CONTRAST; step++)
    moved = ink.map((level) => Math.round(level + ((end - level) * step) / 32));
  return moved;
}

function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb.map((level) =>
    level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function toRgb(color: Color, named: readonly string[]): Rgb {
  if (typeof color === 'string') return fromHex(color);
  if (color < 16) return fromHex(named[color] ?? '#000000');
  if (color >= 232) return Array<number>(3).fill(8 + (color - 232) * 10);
  return [36, 6, 1]
    .map((place) => Math.floor((color - 16) / place) % 6)
    .map((step) => (step === 0 ? 0 : 55 + step * 40));
}

function fromHex(hex: string): Rgb {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

function toHex(rgb: Rgb): string {
  return `#${rgb.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}
