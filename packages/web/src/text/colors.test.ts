import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Color, Style } from '#text';
import { colorsOf, PAPER } from './colors.js';

function luminance(hex: string): number {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function worstContrast(style: Style): number {
  const ratios = (['light', 'dark'] as const).map((theme) => {
    const { color, background = PAPER[theme] } = colorsOf(style, theme);
    const ratio = (luminance(color) + 0.05) / (luminance(background) + 0.05);
    return Math.max(ratio, 1 / ratio);
  });
  return Math.min(...ratios);
}

test('every palette colour can be read on the page and on the named colours, in both themes', () => {
  const palette = [undefined, ...Array(256).keys()];
  const named = palette.slice(0, 17);
  const worst = palette.map((fg) => Math.min(...named.map((bg) => worstContrast({ fg, bg }))));
  expect(Math.min(...worst)).toBeGreaterThanOrEqual(4.5);
});

test('so can truecolour, inverted or not', () => {
  const color = fc.nat(0xffffff).map((n): Color => `#${n.toString(16).padStart(6, '0')}`);
  const style = fc.record({ fg: color, bg: color, inverse: fc.boolean() }, { requiredKeys: [] });
  fc.assert(fc.property(style, (each) => worstContrast(each) >= 4.5));
});

test('a colour that can be read already is left alone', () => {
  expect(colorsOf({ fg: 208 }, 'dark')).toEqual({ color: '#ff8700' });
});

test('contrast is measured against the colours in the style sheet', () => {
  const css = readFileSync(new URL('../../public/base.css', import.meta.url), 'utf8');
  expect(css).toContain(`--panel: light-dark(${PAPER.light}, ${PAPER.dark})`);
});
