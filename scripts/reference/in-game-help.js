// For the generators that take their text from the in-game help, which is plain text.
import { code, table } from './markdown.js';

/** Help as Markdown. It is full of `*`, `<list>` and `[brackets]`, which must show as they are. */
function prose(text) {
  return text.replace(/[\\`*_<[\]]/g, '\\$&');
}

/** A row for each entry. An entry with no help is an error. */
export function helpTable(entries) {
  const rows = entries.map(({ usage, help, aliases = [], note = '' }) => {
    if (!help?.trim()) throw new Error(`${usage} has no help. Give it a line of description.`);
    const others = aliases.length > 0 ? `Also ${aliases.map(code).join(', ')}.` : '';
    return [code(usage), [prose(help), others, note].filter(Boolean).join(' ')];
  });
  // Lined up, the columns would be as wide as the longest row, and one edit would change every line.
  return `<!-- prettier-ignore -->\n${table([['Usage', 'Does'], ...rows])}`;
}

export function section(heading, entries) {
  return `### ${heading.charAt(0).toUpperCase()}${heading.slice(1)}\n\n${helpTable(entries)}`;
}
