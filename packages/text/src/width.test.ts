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
