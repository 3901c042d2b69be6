// `npm run test:cases -- NAME` runs test/cases/NAME.test.ts; with no name, all of them.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const suites = readdirSync('test/cases').flatMap(
  (file) => /^(.*)\.test\.ts$/.exec(file)?.[1] ?? [],
);
const words = process.argv.slice(2).map((word) => word.replace(/\.(jsonl|play)$/, ''));
const named = words.filter((word) => suites.includes(word));
const rest = words.filter((word) => !suites.includes(word));
if (rest[0] && !rest[0].startsWith('-')) {
  console.error(`There is no suite "${rest[0]}". There are: ${suites.join(', ')}.`);
  process.exit(1);
}

const files = (named.length > 0 ? named : suites).map((name) => `test/cases/${name}.test.ts`);
const jest = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];
const { status } = spawnSync(process.execPath, [...jest, '--runTestsByPath', ...files, ...rest], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
