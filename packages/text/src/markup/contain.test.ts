import { closeMarkup, defuseMarkup } from './contain.js';

test.each(['', 'a | b', 'a||', '|rred|n', '|ua|U', '|q', '|lca|ltb|le', '|lt'])(
  '%p is closed already',
  (markup) => {
    expect(closeMarkup(markup)).toBe(markup);
  },
);

test.each([
  ['|rred', '|rred|n'],
  ['|Xblack', '|Xblack|n'],
  ['|#f00', '|#f00|n'],
  ['a|', 'a||'],
  ['|ra|', '|ra|||n'],
  ['a|[#f', 'a||[#f'],
  ['a|l', 'a||l'],
  ['|lcquit|ltclick', '||lcquit||ltclick'],
])('%s is closed as %s', (markup, closed) => {
  expect(closeMarkup(markup)).toBe(closed);
});

test.each([
  ['|rhi', '|rhi|n'],
  ['FIRE||ROSES', 'FIRE||ROSES'],
  ['a | b', 'a || b'],
  ['a|/b|-c|_d|>e', 'a||/b||-c||_d||>e'],
  ['|lcquit|ltclick|le', '||lcquit||ltclick||le'],
])('%s is defused as %s', (typed, defused) => {
  expect(defuseMarkup(typed)).toBe(defused);
});
