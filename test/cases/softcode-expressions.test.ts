import { softcodeGame } from '../support/softcode.js';
import { readCases } from './read-cases.js';

let tester;

beforeAll(async () => {
  tester = (await softcodeGame()).player('Tester', { permissions: ['Builder'] });
});

test.each(readCases('softcode-expressions'))('line $at, $topic', async ({ code, want }) => {
  expect([code, await tester.type(`think ${code}`)]).toEqual([code, want]);
});
