import { think, thinkStyled } from '../../../../../test/support/softcode.js';

test.each([
  ['strmatch(😀,?)', '1'],
  ['matchall(a b A,a)', '1 3'],
  ['regmatch(repeat(a,5000)b,%(a+%)+$)', '0'],
  ['regmatch(aa,%(a%)\\\\1)', '#-1 REGEXP ERROR Backreferences are not supported.'],
  ['regraballi(Ab|b|a,^a,|)', 'Ab|a'],
])('matching: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([['grab(a [ansi(hr,bc)],b*)', '|rbc|n']])('colour survives %s', async (code, markup) => {
  expect((await thinkStyled(code)).toMarkup()).toBe(markup);
});

test.each(['regmatch(repeat(a,16000),repeat(a?,500))'])('%s ends at a limit', async (code) => {
  await expect(think(code)).rejects.toThrow(/LIMIT EXCEEDED/);
});
