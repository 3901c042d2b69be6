import { think, thinkStyled } from '../../../../../test/support/softcode.js';

test.each([
  ['2align(a%rb%rc,3,x,2)', 'a  x \nb    \nc    '],
  ['2align(a,3,,2)', 'a'],
  ['2col(2,2,a%rb%rc)', 'a c \nb   '],
  ['3align(测,3,b,2,c%rd,1)', '测 b c\n     d'],
  ['align(l3 c3 r3,a,b,cc d)', 'a   b  cc\n        d'],
  ['align(3,a,b)', '#-1 NUMBER OF WIDTHS AND COLUMNS MUST BE EQUAL'],
  ['comma(-1234567.8912)', '-1,234,567.8912'],
  ['comma(123)', '123'],
  ['comma(1000)', '1,000'],
  ['comma(x)', '#-1 ARGUMENT MUST BE A NUMBER'],
  ['inc2(test01)', 'test02'],
  ['inc2(99)', '100'],
  ['inc2(a1,3)', 'a002'],
  ['dec2(a10)', 'a09'],
  ['dec2(a0)', '#-1 OUT OF RANGE'],
  ['textrain(ab c)', 'a c\nb  '],
  ['textrain(a|b,|)', 'a b'],
  ['textbounce(hello)', 'h   o\n e l \n  l  '],
  ['header_c(测,12)', '---[ 测 ]---'],
  ['header_c(,4)', '----'],
  ['header_l(much too long,12)', '--[ much ]--'],
  ['header_lr(A,B,20,=)', '==[ A ]======[ B ]=='],
  ['orig_header_r(Hi,12,-=,r,g,b,<,>)', '-=-=-=<Hi>-='],
  ['orig_header_n(5,r,=)', '====='],
  ['cust_bdr_tb(ch,5,c(196),c(218),c(191))', '┌───┐'],
  ['cust_bdr_m(hello,ch,9,c(179))', '│hello  │'],
  ['cust_bdr_m(a b,,4,<,>,r)', '< a>\n< b>'],
  ['dec2hex(255)', 'FF'],
  ['hex2dec(fF)', '255'],
  ['isdbreflist(#1 #99999)', '1'],
  ['isdbreflist(#1 me)', '0'],
])('the library: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([['header_n(2,hr)', '|r--|n']])('colour survives %s', async (code, markup) => {
  expect((await thinkStyled(code)).toMarkup()).toBe(markup);
});

test.each(['align(7999 7999,a%rb,c)', 'textrain(repeat(a,8000)[repeat(%ba,4000)])'])(
  '%s ends at a limit',
  async (code) => {
    await expect(think(code)).rejects.toThrow(/LIMIT EXCEEDED/);
  },
);
