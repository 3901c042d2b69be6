import { type Actor, escapeMarkup, listOf, type Message, MuxCommand, suggest } from '#core';
import { EvMore } from '#evmenu';
import { type Article, articlesFor } from './articles.js';
import { searchText } from './full-text.js';
import { layOutIndex, layOutTopic } from './layout.js';
import { findSubtopic, splitSubtopics } from './subtopics.js';

/** Finds help by name, by category, by the start of a name, and last in the full text. */
export class CmdHelp extends MuxCommand<Actor> {
  override key = 'help';
  override aliases = ['?'];
  override switchOptions = ['search'];
  override help = `
    Explain a command or a topic, or list them.

    Usage:
      help
      help <command, topic or category>
      help <topic>/<subtopic>
      help/search <words>
  `;

  override func(): void {
    const articles = articlesFor(this);
    const query = this.args.toLowerCase();
    if (!query) return this.show(layOutIndex(articles.filter((each) => each.isListed !== false)));
    if (this.switches.includes('search'))
      return this.msg(this.#mentions(articles, query) || 'No help mentions that.');

    // A name may itself hold a slash.
    const [name = '', ...path] = articles.some(({ names }) => names.includes(query))
      ? [query]
      : query.split('/').map((part) => part.trim());
    const exact = [name, name.replace(/^[@+&]+/, '')].flatMap((each) =>
      articles.filter(({ names }) => names.includes(each)),
    );
    const inCategory = articles.filter(({ category }) => category.toLowerCase() === name);
    const begun = articles.filter(
      ({ key }) => name.length > 2 && key.toLowerCase().startsWith(name),
    );
    if (exact[0]) this.#showArticle(exact[0], path);
    else if (inCategory[0]) this.show(layOutIndex(inCategory));
    else if (begun[0] && !begun[1]) this.#showArticle(begun[0], path);
    else this.#failToFind(articles, name);
  }

  /** Every page of help goes through here. */
  protected show(message: Message): void {
    EvMore.show(this.connection ?? this.caller, message);
  }

  #showArticle(article: Article, path: readonly string[]): void {
    const text = article.text();
    if (typeof text !== 'string') return this.show(text);
    const { topic, found } = findSubtopic(splitSubtopics(text), path);
    if (found.length < path.length)
      this.msg(`There is no subtopic "${escapeMarkup(path[found.length] ?? '')}".`);
    this.show(
      layOutTopic([article.key, ...found], found.length > 0 ? [] : article.names.slice(1), topic),
    );
  }

  #failToFind(articles: readonly Article[], name: string): never {
    const close = suggest(
      name,
      articles.flatMap(({ names }) => names),
    );
    const advice = [
      close.length > 0 && `Did you mean ${escapeMarkup(listOf(close, 'or'))}?`,
      this.#mentions(articles, name),
    ];
    return this.fail(
      [`There is no help for "${escapeMarkup(name)}".`, ...advice].filter(Boolean).join('\n'),
    );
  }

  #mentions(articles: readonly Article[], words: string): string {
    const keys = searchText(this.game, articles, words).map(({ key }) => escapeMarkup(key));
    return keys.length > 0 ? `It is mentioned in: ${keys.join(', ')}.` : '';
  }
}
