import MiniSearch from 'minisearch';
import { type Game, stripMarkup } from '#core';
import type { Article } from './articles.js';

const MAX_RESULTS = 8;
const MAX_QUERY_LENGTH = 100;

interface Index {
  readonly search: MiniSearch<{ id: string; names: string; text: string }>;
  readonly sources: Map<string, string>;
}

// One index for each game, which takes in an article when someone who may read it first searches.
const indexes = new WeakMap<Game, Index>();

/** Those of `articles` that hold all the words, best first. */
export function searchText(game: Game, articles: readonly Article[], words: string): Article[] {
  const index = indexes.get(game) ?? {
    search: new MiniSearch({ fields: ['names', 'text'] }),
    sources: new Map<string, string>(),
  };
  indexes.set(game, index);
  const byId = new Map(articles.map((article) => [`${article.category}/${article.key}`, article]));
  for (const [id, { names, source }] of byId) {
    if (index.sources.get(id) === source) continue;
    if (index.sources.has(id)) index.search.discard(id);
    index.search.add({ id, names: names.join(' '), text: stripMarkup(source) });
    index.sources.set(id, source);
  }
  return index.search
    .search(words.slice(0, MAX_QUERY_LENGTH), {
      combineWith: 'AND',
      prefix: (term) => term.length > 3,
      boost: { names: 3 },
    })
    .flatMap(({ id }) => byId.get(String(id)) ?? [])
    .slice(0, MAX_RESULTS);
}
