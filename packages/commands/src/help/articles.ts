import type { Actor, Command, Message } from '#core';

/** One thing that `help` can show: a command's help, or a topic. */
export interface Article {
  readonly key: string;
  /** The key and aliases, in lower case. */
  readonly names: readonly string[];
  readonly category: string;
  /** The words to search in. */
  readonly source: string;
  readonly isListed?: boolean;
  text(): Message;
}

/** What the caller may read just now. A command comes before a topic of the same name. */
export function articlesFor({
  commands,
  game,
  caller,
}: Pick<Command<Actor>, 'commands' | 'game' | 'caller'>): Article[] {
  const article = (
    key: string,
    aliases: readonly string[],
    category: string,
    source: string,
    text: () => Message,
  ): Article => ({
    key,
    names: [key, ...aliases].map((name) => name.toLowerCase()),
    category,
    source,
    text,
  });
  return [
    ...commands
      .all()
      .filter(({ category }) => category !== 'Exits')
      .map((each) =>
        article(each.key, each.aliases, each.category, each.help, () => commands.helpFor(each)),
      ),
    ...game.help
      .topicsFor(caller)
      .map(({ key, aliases = [], category = 'General', text, isListed }) => ({
        ...article(key, aliases, category, text, () => text),
        isListed,
      })),
  ];
}
