import { readFileSync } from 'node:fs';
import path from 'node:path';

/** The cases in NAME.jsonl, from the folder in `CASES` or else from this one, with line numbers. */
export function readCases(name) {
  const file = path.resolve(process.env.CASES ?? 'test/cases', `${name}.jsonl`);
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((text, index) => (text.trim() ? [{ ...JSON.parse(text), line: index + 1 }] : []));
}
