import { escapeMarkup, type Layout, styled, type StyledText, type Text, wrap } from '#core';
import type { Article } from './articles.js';
import type { Topic } from './subtopics.js';

const link = (name: string): string => `|lchelp ${escapeMarkup(name)}|lt${escapeMarkup(name)}|le`;

export function layOutIndex(articles: readonly Article[]): Layout {
  const categories = [...new Set(articles.map(({ category }) => category))].sort();
  const lines = categories.map((category) => {
    const keys = new Set(
      articles.filter((each) => each.category === category).map(({ key }) => key),
    );
    return `|w${escapeMarkup(category)}:|n ${[...keys].sort().map(link).join(', ')}`;
  });
  return wrapped([...lines, 'Type "help <name>" for more, or "help/search <words>".'], 2);
}

export function layOutTopic(
  path: readonly string[],
  aliases: readonly string[],
  topic: Topic,
): Layout {
  const also = aliases.length > 0 ? ` (also ${escapeMarkup(aliases.join(' '))})` : '';
  const body = topic.lines.join('\n').replace(/^\n+/, '').trimEnd();
  const more = topic.subtopics.map(({ title }) => link([...path, title.toLowerCase()].join('/')));
  return wrapped(
    [
      `|c${escapeMarkup(path.join('/'))}|n${also}`,
      body,
      more.length > 0 ? `\n|wMore:|n ${more.join(', ')}` : '',
    ],
    0,
  );
}

function wrapped(parts: readonly Text[], least: number): Layout {
  const written = parts.filter(Boolean).flatMap((part) => styled(part).split('\n'));
  return {
    render({ width, screenReader }): StyledText {
      const lines = written.flatMap((line) => {
        // What is indented, or an item of a list, carries on under its own first word.
        const margin = /^ *(?:(?:[-*•]|\d+\.) +)?/.exec(line.plain)?.[0].length ?? 0;
        const indent = Math.min(Math.max(least, margin), width >> 1);
        return screenReader ? line : wrap(line, width, { indent });
      });
      return styled('').concat(...lines.flatMap((line, at) => (at > 0 ? ['\n', line] : line)));
    },
  };
}
