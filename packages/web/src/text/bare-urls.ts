import type { Run } from '#text';

const ADDRESS = /\bhttps?:\/\/[^\s<>"]+/gi;

/** Splits a run so that each web address in its text is a link to itself. */
export function linkBareUrls(run: Run): Run[] {
  if (run.link) return [run];
  const parts: Run[] = [];
  let done = 0;
  for (const match of run.text.matchAll(ADDRESS)) {
    const url = withoutPunctuation(match[0]);
    parts.push({ ...run, text: run.text.slice(done, match.index) });
    parts.push({ ...run, text: url, link: { url } });
    done = match.index + url.length;
  }
  parts.push({ ...run, text: run.text.slice(done) });
  return parts.filter((part) => part.text !== '');
}

// What ends the sentence is not part of the address, but a bracket that it opened itself is.
function withoutPunctuation(found: string): string {
  const closers = `.,;:!?'${found.includes('(') ? '' : ')'}${found.includes('[') ? '' : ']'}`;
  let end = found.length;
  while (closers.includes(found.charAt(end - 1))) end--;
  return found.slice(0, end);
}
