import stringWidth from 'string-width';
import { graphemes } from './width.js';

test.each([
  ['families', '👩‍👩‍👧'],
  ['flags', '🇳🇿'],
  ['skin tones', '👍🏽'],
  ['heaps of accents', `e${'\u0301'.repeat(600)}`],
])('a long line of %s is never cut inside one', (_name, letter) => {
  for (const lead of ['', 'a', 'ab', 'abc']) {
    const found = Array.from(graphemes(lead + letter.repeat(150)), ({ text }) => text);
    expect(found).toEqual([...lead, ...Array(150).fill(letter)]);
  }
});

test('the quick ways to split and measure agree with the segmenter and string-width', () => {
  const segmenter = new Intl.Segmenter();
  for (let code = 0x20; code <= 0xffff; code += code < 0x3100 || code > 0xfe00 ? 3 : 61) {
    const character = String.fromCharCode(code);
    if (/\p{Cs}/u.test(character)) continue;
    const line = `a${character}${character}가`;
    const slowly = [...segmenter.segment(line)].map(
      ({ segment }) => `${segment}:${stringWidth(segment)}`,
    );
    const found = [...graphemes(line)].map(({ text, width }) => `${text}:${width}`);
    expect(found.join()).toBe(slowly.join());
  }
});
