import { think, thinkStyled } from '../../../../../test/support/softcode.js';

test.each([
  ['ljust(a,-1)', '#-1 OUT OF RANGE'],
  ['ljust(a,x)', ''],
  ['center(abcdef,3)', 'abc'],
  ['ljust(a,6,-=)', 'a=-=-='],
  ['rjust(a,6,-=+)', '-=+-=a'],
  ['center(a,9999)', '#-1 OUT OF RANGE'],
  ['cpad(a,4,.)', '.a..'],
  ['wrap(a b c,0)', '#-1 OUT OF RANGE'],
  ['wrap(a b,5,center)|', ' a b |'],
  ['wrap(aa bb cc dd,5,l,<,>,2,|)', '<aa bb>|  <cc dd>'],
  ['wrap(aa bb cc dd ee ff,8,l,,,0,|,2)', 'aa|bb cc dd|ee ff   '],
  ['wrap(a abcdefgh,5)', 'a    \nabcde\nfgh  '],
  ['wrap(a%r%rb%r,3)', 'a  \n   \nb  '],
  ['wrap(aa%b%b%bbb cc,4)', 'aa  \nbb  \ncc  '],
  ['wrap(a,5,x)', '#-1 INVALID JUSTIFICATION SPECIFIED'],
  ['wrap(a%tb,12)|', 'a       b   |'],
  ['wrap(%b%ba b,9)|', '  a b    |'],
  ['columns(a b,79)', '#-1 OUT OF RANGE'],
  ['columns(abcdef g,3)', 'abcg  \n'],
  [
    'columns(a b c d e,19,,2)',
    '  a                  b                  c                  d\n  e                  \n',
  ],
  ['table(a b,10,5)', '#-1 OUT OF RANGE'],
  ['table(a b c,3,20,%b,|,.)', 'a..|b..|c..'],
  ['table(a b c d,3,9)', 'a   b   c  \nd  '],
])('as in TinyMUX: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([
  ['ljust(测,4,.)', '测..'],
  ['ljust(a,4,测)', 'a测 '],
  ['center(测试,3)', '测 '],
  ['wrap(测试测,4)', '测试\n测  '],
  ['table(foo ba,6,25,,|,.-)', 'foo.-.|ba.-.-'],
])('by display width: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([['rjust(a,3,ansi(hr,-))', '|r--|na']])('colour survives %s', async (code, markup) => {
  expect((await thinkStyled(code)).toMarkup()).toBe(markup);
});

test.each(['wrap(repeat(a%r,8000),7999)', 'table(lnum(3000),7999,7999)'])(
  '%s ends at a limit',
  async (code) => {
    await expect(think(code)).rejects.toThrow(/LIMIT EXCEEDED/);
  },
);
