// For the generators in this folder. Each default-exports a function that gives Markdown.

/** Text as inline code, whatever it holds. */
export function code(text) {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** The first row is the heading. Prettier lines the columns up afterwards. */
export function table([heading, ...rows]) {
  const cell = (text) => text.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ');
  const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;
  return [heading, heading.map(() => '-'), ...rows].map(line).join('\n');
}
