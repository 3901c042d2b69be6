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
  const ofCommands = commands
    .all()
    .filter(({ category }) => category !== 'Exits')
    .map((command) => ({
      key: command.key,
      names: namesOf(command),
      category: command.category,
      source: command.help,
      text: () => commands.helpFor(command),
    }));
  const ofTopics = game.help.topicsFor(caller).map((topic) => ({
    key: topic.key,
    names: namesOf(topic),
    category: topic.category ?? 'General',
    source: topic.text,
    isListed: topic.isListed,
    text: () => topic.text,
  }));
  return [...ofCommands, ...ofTopics];
}

function namesOf({ key, aliases = [] }: { key: string; aliases?: readonly string[] }): string[] {
  return [key, ...aliases].map((name) => name.toLowerCase());
}
