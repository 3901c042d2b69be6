import type { PublicHelp } from '#protocol';
import { loadHelp, loadSite } from '../page/api.js';
import { byId } from '../page/dom.js';
import { count } from '../text/count.js';
import { drawRuns, plainText } from '../text/draw-runs.js';
import { listTopics, topicAddress } from './topics.js';

const filter = byId<HTMLInputElement>('filter');
const wanted = new URLSearchParams(location.search).get('topic');

function named(topics: readonly PublicHelp[], name: string): PublicHelp | undefined {
  const matches = (each: string): boolean => each.toLowerCase() === name.toLowerCase();
  return (
    topics.find(({ key }) => matches(key)) ?? topics.find(({ aliases }) => aliases.some(matches))
  );
}

function showList(topics: readonly PublicHelp[]): void {
  const words = filter.value.toLowerCase().split(/\s+/);
  const shown = topics.filter(({ key, aliases, category, isListed, runs }) => {
    if (!filter.value.trim()) return isListed;
    const text = [key, ...aliases, category, plainText(runs)].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  byId('topics').replaceChildren(...listTopics(shown, 'h2'));
  byId('found').textContent = count(shown.length, 'topic');
  const current = wanted && named(topics, wanted);
  for (const link of byId('topics').querySelectorAll('a'))
    if (current && link.textContent === current.key) link.ariaCurrent = 'page';
}

function showTopic(topics: readonly PublicHelp[], name: string): void {
  const topic = named(topics, name);
  byId('title').textContent = topic?.key ?? 'No such topic';
  byId('lead').textContent = topic ? '' : `There is no public help on “${name}”.`;
  if (!topic) return;
  // There is no game here to type to, but a link to more help can still be followed.
  const text = drawRuns(topic.runs, (command) => {
    const other = command.startsWith('help ') && named(topics, command.slice('help '.length));
    return other ? () => location.assign(topicAddress(other.key)) : undefined;
  });
  byId('text').append(text);
  byId('text').hidden = false;
}

void loadSite();
void loadHelp().then((topics = []) => {
  if (topics.length === 0) {
    byId('lead').textContent = 'There is no help to show just now. The game may be restarting.';
    return;
  }
  showList(topics);
  filter.addEventListener('input', () => showList(topics));
  if (wanted) showTopic(topics, wanted);
});
