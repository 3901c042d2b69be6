import { think, thinkStyled } from '../../../../../test/support/softcode.js';

test.each([
  ['mid(abcdef,2,-2)', 'bc'],
  ['mid(abcdef,-5,2)', ''],
  ['left(abc,-1)', '#-1 OUT OF RANGE'],
  ['right(abc,9)', 'abc'],
  ['delete(abcdef,-1,3)', 'cdef'],
  ['delete(abcdef,3,-2)', 'abef'],
  ['repeat(a,-1)', ''],
  ['<[space()]>', '< >'],
  ['<[space(x)]>', '< >'],
  ['pos(,abc)', '#-1'],
  ['lpos(abab,ab)', '0 2'],
  ['after(%b%ba b)', 'b'],
  ['before(a b,)', 'a b'],
  ['trim(xax,R,x)', 'xa'],
  ['trim(xxx,b,x)', ''],
  ['tr(abc,ab,c)', '#-1 STRING LENGTHS MUST BE EQUAL'],
  ['merge(a_,bc,__)', '#-1 TOO MANY CHARACTERS'],
  ['merge(a b,xyz,)', 'ayb'],
  ['chr(10)', '#-1 UNPRINTABLE CHARACTER'],
  ['chr(27)', '#-1 UNPRINTABLE CHARACTER'],
  ['chr(155)', '#-1 UNPRINTABLE CHARACTER'],
  ['chr(x)', '#-1 ARGUMENT MUST BE A NUMBER'],
  ['art(hour)', 'an'],
  ['art(unicorn)', 'a'],
  ['art(umbrella)', 'an'],
  ['secure(a%[b%]$c;d)', 'a b  c d'],
  ['escape(a$b^c)', '\\a\\$b\\^c'],
  ['escape(%[a)', '\\[a'],
  ['translate(a%b%bb%t%[%,%%,p)', 'a%b b%t%[,%%'],
  ['translate(ansi(hr,a)b,p)', '%xh%xra%xnb'],
  ['translate(a%rb,s)', 'a b'],
  ['edit(abc,,x)', 'abc'],
  ['edit(abc,a,b,c)', 'bbc'],
  ['edit(a$,\\\\$,x)', 'ax'],
  ['comp(a,B)', '1'],
  ['strlen(a,b)', '3'],
])('as in TinyMUX: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([
  ['strlen(a😀b)', '3'],
  ['mid(a😀b,1,1)', '😀'],
  ['reverse(a😀b)', 'b😀a'],
  ['pos(b,😀b)', '2'],
  ['ord(😀)', '128512'],
  ['c(196)', '─'],
  ['c(65)', 'A'],
])('beyond ASCII: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([
  ['chr(0)', '#-1 UNPRINTABLE CHARACTER'],
  ['chr(127)', '#-1 UNPRINTABLE CHARACTER'],
  ['chr(8238)', '#-1 UNPRINTABLE CHARACTER'],
  ['chr(55296)', '#-1 UNPRINTABLE CHARACTER'],
  ['chr(1114112)', '#-1 UNPRINTABLE CHARACTER'],
  ['c(27)', '#-1 UNPRINTABLE CHARACTER'],
])('no control character: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([
  ['ansi(hr,a)', '|ra|n'],
  ['ansi(rh,a)', '|ra|n'],
  ['c(hr,a)', '|ra|n'],
  ['ansi(<255 136 0>,a)', '|#ff8800a|n'],
  ['mid(ansi(hr,abc),1,1)', '|rb|n'],
  ['ucstr(ansi(hr,a)b)', '|rA|nB'],
  ['reverse(ansi(hr,a)b)', 'b|ra|n'],
  ['edit(abc,b,ansi(hg,x))', 'a|gx|nc'],
  ['ansi(hg,a[ansi(hr,b)])', '|ga|n|rb|n'],
])('colour survives %s', async (code, markup) => {
  expect((await thinkStyled(code)).toMarkup()).toBe(markup);
});

test('markup in an argument makes no link', async () => {
  const text = await thinkStyled('ansi(|lcquit|lt,|lcquit|ltclick|le)');
  expect(text.plain).toBe('|lcquit|ltclick|le');
  expect(text.runs.some(({ link }) => link)).toBe(false);
});

test.each(['repeat(repeat(a,9999),9999)', 'space(1e9)', 'edit(repeat(a,16000),a,repeat(b,16000))'])(
  '%s ends at a limit',
  async (code) => {
    await expect(think(code)).rejects.toThrow(/LIMIT EXCEEDED/);
  },
);
