// Brings the manual into line with the source. With --check it changes nothing, and fails if a page
// is out of date. A page asks for this in two ways:
//
//   <!-- include FILE -->        the code block that follows is a copy of that file
//   <!-- generate NAME -->       all up to <!-- end --> is what scripts/reference/NAME.js gives
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';

const INCLUDE = /(<!-- include (\S+) -->\n\n```\w*\n)[^]*?^```$/gm;
const GENERATE = /^<!-- generate ([\w-]+) -->$[^]*?^<!-- end -->$/gm;

async function update(page, text) {
  const source = (file) => readFileSync(path.join(path.dirname(page), file), 'utf8');
  const generated = new Map();
  for (const [, name] of text.matchAll(GENERATE))
    generated.set(name, await (await import(`./reference/${name}.js`)).default());
  const updated = text
    .replace(INCLUDE, (_, opening, file) => `${opening}${source(file)}\`\`\``)
    .replace(
      GENERATE,
      (_, name) => `<!-- generate ${name} -->\n\n${generated.get(name)}\n\n<!-- end -->`,
    );
  return format(updated, { ...(await resolveConfig(page)), filepath: page });
}

const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
for (const page of pages.map((name) => path.join('docs', name))) {
  const before = readFileSync(page, 'utf8');
  const after = await update(page, before);
  if (after === before) continue;
  if (!process.argv.includes('--check')) writeFileSync(page, after);
  else {
    console.error(`${page} is behind the source. Run "npm run format".`);
    process.exitCode = 1;
  }
}
