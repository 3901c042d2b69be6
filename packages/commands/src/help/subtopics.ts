/** A help text, cut at its `## Heading` lines. A heading with more # goes under the one before. */
export interface Topic {
  readonly title: string;
  readonly lines: string[];
  readonly subtopics: Topic[];
}

export function splitSubtopics(text: string): Topic {
  const root: Topic = { title: '', lines: [], subtopics: [] };
  const open = [{ topic: root, level: 1 }];
  for (const line of text.split('\n')) {
    const [, marks, title] = /^(#{2,6}) +(\S.*)$/.exec(line) ?? [];
    if (marks && title) {
      while ((open.at(-1)?.level ?? 0) >= marks.length) open.pop();
      const topic: Topic = { title: title.trim(), lines: [], subtopics: [] };
      open.at(-1)?.topic.subtopics.push(topic);
      open.push({ topic, level: marks.length });
      // Evennia needs a line saying this before the first of them.
    } else if (!/^# *subtopics *$/i.test(line)) open.at(-1)?.topic.lines.push(line);
  }
  return root;
}

/** Follows `path` as far as it goes. Each step may be the start of a title. */
export function findSubtopic(
  root: Topic,
  path: readonly string[],
): { topic: Topic; found: string[] } {
  let topic = root;
  const found: string[] = [];
  for (const step of path) {
    const fitting = topic.subtopics.filter(({ title }) => title.toLowerCase().startsWith(step));
    const next = fitting.find(({ title }) => title.length === step.length) ?? fitting[0];
    if (!next) break;
    topic = next;
    found.push(next.title.toLowerCase());
  }
  return { topic, found };
}
