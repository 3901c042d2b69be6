import {
  type Actor,
  dedent,
  escapeMarkup,
  listOf,
  type Message,
  MuxCommand,
  suggest,
  type Viewport,
  wrap,
  styled,
} from '#core';

interface Entry {
  readonly names: readonly string[];
  readonly category: string;
  text(): Message;
}

export class CmdHelp extends MuxCommand<Actor> {
  override key = 'help';
  override aliases = ['?'];
  override help = `
    List the commands that you can use just now, or explain one.

    Usage:
      help [<command or topic>]
  `;

  override func(): void {
    const entries = this.entries();
    if (!this.args) return this.msg({ render: (viewport) => index(entries, viewport) });

    const typed = this.args.toLowerCase();
    const find = (name: string): Entry | undefined =>
      entries.find(({ names }) => names.includes(name));
    const entry = find(typed) ?? find(typed.replace(/^[@+&/]+/, ''));
    if (entry) return this.msg(entry.text());
    const close = suggest(
      typed,
      entries.flatMap(({ names }) => names),
    );
    const advice = close.length > 0 ? ` There is some for ${escapeMarkup(listOf(close))}.` : '';
    this.fail(`There is no help for "${escapeMarkup(this.args)}".${advice}`);
  }

  protected entries(): Entry[] {
    const namesOf = (key: string, aliases: readonly string[] = []): string[] =>
      [key, ...aliases].map((name) => name.toLowerCase());
    const commands = this.commands
      .all()
      .filter(({ category }) => category !== 'Exits')
      .map((command) => ({
        names: namesOf(command.key, command.aliases),
        category: command.category,
        text: () => this.commands.helpFor(command),
      }));
    const topics = this.game.plugins
      .flatMap((plugin) => plugin.help ?? [])
      .map(({ key, aliases, category = 'General', text }) => ({
        names: namesOf(key, aliases),
        category,
        text: () => dedent(text),
      }));
    return [...commands, ...topics];
  }
}

function index(entries: readonly Entry[], { width }: Viewport): ReturnType<typeof styled> {
  const categories = [...new Set(entries.map(({ category }) => category))].sort();
  const lines = categories.flatMap((category) => {
    const keys = entries
      .filter((entry) => entry.category === category)
      .map(({ names }) => names[0] ?? '');
    return [
      `|w${category}|n`,
      ...wrap(`  ${escapeMarkup([...new Set(keys)].sort().join('  '))}`, width, { indent: 2 }),
    ];
  });
  return styled([...lines, 'Type "help <name>" for more.'].join('\n'));
}
