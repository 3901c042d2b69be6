import type { PublicHelp } from '#protocol';
import { html } from '../page/dom.js';

export function topicAddress(key: string): string {
  return `/help?topic=${encodeURIComponent(key)}`;
}

/** Links to the topics, under their categories. */
export function listTopics(topics: readonly PublicHelp[], heading: 'h2' | 'h3'): HTMLElement[] {
  const categories = [...new Set(topics.map((topic) => topic.category))].sort();
  return categories.map((category) => {
    const links = topics
      .filter((topic) => topic.category === category)
      .sort((a, b) => a.key.localeCompare(b.key))
      .map(({ key }) => html('li', {}, html('a', { href: topicAddress(key) }, key)));
    return html(
      'div',
      { class: 'category' },
      html(heading, {}, category),
      html('ul', {}, ...links),
    );
  });
}
