import { think } from '../support/softcode.js';
import { readCases } from './read-cases.js';

const cases = readCases('softcode-expressions');

test.each(cases)('$topic: $code', async ({ code, want }) => {
  expect(await think(code)).toBe(want);
});
