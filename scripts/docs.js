// Copies source files into the docs that show them, at each `<!-- include FILE -->`. With --check it
// changes nothing, and fails if a page is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const INCLUDE = /(<!-- include (\S+) -->\n\n```\w*\n)[^]*?^```$/gm;

for (const name of readdirSync('docs', { recursive: true }).filter((each) =>
  each.endsWith('.md'),
)) {
  const page = path.join('docs', name);
  const before = readFileSync(page, 'utf8');
  const source = (file) => readFileSync(path.join(path.dirname(page), file), 'utf8');
  const after = before.replace(INCLUDE, (_, opening, file) => `${opening}${source(file)}\`\`\``);
  if (after === before) continue;
  if (!process.argv.includes('--check')) writeFileSync(page, after);
  else {
    console.error(`${page} shows code that has changed. Run "npm run format".`);
    process.exitCode = 1;
  }
}
