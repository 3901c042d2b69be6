// Markup samples recorded from Evennia 6.1, with what an xterm-256 terminal showed for each.

import { StyledText } from '#text';
import { readCases } from './read-cases.js';

/** The recordings hold only these four parts of a style, so runs that differ otherwise merge. */
function asRecorded(text) {
  const visible = StyledText.fromRuns(
    text.runs.map(({ text, fg, bg, underline, inverse }) => ({ text, fg, bg, underline, inverse })),
  );
  return visible.runs.map((run) => ({
    fg: null,
    bg: null,
    underline: false,
    inverse: false,
    ...run,
  }));
}

test.each(readCases('markup'))('line $at: $input', ({ input, plain, runs }) => {
  const text = StyledText.fromMarkup(input);

  expect(text.plain).toBe(plain);
  expect(asRecorded(text)).toEqual(runs);
});
