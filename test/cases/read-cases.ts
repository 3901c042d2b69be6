import { readFileSync } from 'node:fs';
import path from 'node:path';

/** The cases in NAME.jsonl, from the folder in `CASES` or else from this one, with its line number as `at`. */
export function readCases(name) {
  const file = path.resolve(process.env.CASES ?? 'test/cases', `${name}.jsonl`);
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((text, index) => (text.trim() ? [{ ...JSON.parse(text), at: index + 1 }] : []));
}
