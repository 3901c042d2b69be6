import { think, thinkStyled } from '../../../../../test/support/softcode.js';

test.each([
  ['wordpos(one two,3)', '1'],
  ['wordpos(one two,4)', '2'],
  ['wordpos(one two,0)', '#-1'],
  ['wordpos(a|b,2,|)', '2'],
  ['index(a | b | c|d,|,2,2)', 'b | c'],
  ['insert(a b c,4,X)', 'a b c X'],
  ['insert(a b c,-2,X)', 'a b X c'],
  ['insert(a b c,0,X)', 'a b c'],
  ['insert(,1,X)', 'X'],
  ['replace(a b c,1 -1,X)', 'X b X'],
  ['ldelete(a|b|c,1 3,|,-)', 'b'],
  ['remove(a b a,a)', 'b a'],
  ['remove(a b c,a b)', '#-1 CAN ONLY REMOVE ONE ELEMENT'],
  ['extract(a%b%bb c,1,2)', 'a b'],
  ['extract(a|b,1,2,|,)', 'a b'],
  ['lnum(1,3,@@)', '123'],
  ['lnum(-2)', ''],
  ['lnum(10,0,%b,5)', '10 5 0'],
  ['lnum(1,3,%b,0)', '1 2 3'],
  ['splice(a,b c,a)', '#-1 NUMBER OF WORDS MUST BE EQUAL'],
  ['revwords(a|b,|,-)', 'b-a'],
  ['setunion(10 9,2,,,n)', '2 9 10'],
  ['setunion(10 9,2,,,)', '2 9 10'],
  ['setunion(a||b,c,|)', '|a|b|c'],
  ['setinter(c b a a,a c)', 'a c'],
  ['sort(b a 10 9)', '10 9 a b'],
  ['sort(#10 #9)', '#9 #10'],
  ['sort(b::a,a,::)', 'a::b'],
  ['itemize(a b c)', 'a, b, and c'],
  ['itemize(a b c,,or,;)', 'a; b; or c'],
  ['rest(a b%b)|', 'b|'],
])('as in TinyMUX: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([
  ['sort(b [ansi(hr,a)])', '|ra|n b'],
  ['rest(ansi(hr,a b))', '|rb|n'],
  ['setunion(ansi(hr,a),a b)', '|ra|n b'],
])('colour survives %s', async (code, markup) => {
  expect((await thinkStyled(code)).toMarkup()).toBe(markup);
});

test.each(['lnum(1e9)', 'lnum(-1e300,1e300)', 'revwords(lnum(2000),,repeat(a,9000))'])(
  '%s ends at a limit',
  async (code) => {
    await expect(think(code)).rejects.toThrow(/LIMIT EXCEEDED/);
  },
);
