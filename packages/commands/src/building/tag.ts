import { escapeMarkup } from '#core';
import type { ArgumentParser } from '#unix-command';
import { limited } from '../wording/lists.js';
import { joinCategory, splitCategory, visibleTags } from './categories.js';
import { FlaggedCommand } from './flagged-command.js';

/** Lists, adds, removes and searches tags, apart from the framework's own. */
export class CmdTag extends FlaggedCommand {
  override key = 'tag';
  override aliases = ['tags'];
  override locks = 'cmd:perm(tag) or perm(Builder)';
  override switchOptions = ['search', 'delete'];
  override help = `
    Label things, so that locks and searches can pick them out.

    Usage:
      tag <thing> [= <tag>[:<category>][, <tag>...]]
      tag/delete <thing> [= <tag>[:<category>]]
      tag/search <tag>[:<category>]
      tag/search :<category>
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('name', { nargs: '*', help: 'the thing' })
      .addArgument('-a', '--add', { action: 'append', metavar: 'TAG', help: 'add a tag' })
      .addArgument('-r', '--remove', { action: 'append', metavar: 'TAG', help: 'remove a tag' })
      .addArgument('--clear', { action: 'storeTrue', help: 'remove every tag' })
      .addArgument('-c', '--category', { help: 'the category of the tags named' })
      .addArgument('-s', '--search', { metavar: 'TAG', help: 'list what has this tag' });
  }

  protected fromSwitches(): CmdTag['opts'] {
    const tags = this.rhsList.filter(Boolean);
    const isDeleting = this.hasSwitch('delete');
    const [add, remove] = isDeleting ? [[], tags] : [tags, []];
    return {
      name: [this.lhs],
      add,
      remove,
      clear: isDeleting && this.rhs === null,
      category: undefined,
      search: this.hasSwitch('search') ? this.args : undefined,
    };
  }

  override func(): void {
    const { name, add = [], remove = [], clear, category, search } = this.opts;
    const split = (tag: string): [string, string | undefined] =>
      splitCategory(category ? `${tag}:${category}` : tag);
    if (search) return this.#search(...split(search));

    const obj = this.findAnywhere(name.join(' ') || this.failUsage());
    this.requireAccess(obj, clear || add.length + remove.length > 0 ? 'edit' : 'examine');
    if (clear) for (const tag of visibleTags(obj)) obj.tags.remove(tag.key, tag.category);
    for (const tag of clear ? [] : remove) {
      if (!obj.tags.remove(...split(tag)))
        this.fail(`${this.label(obj)} has no tag "${escapeMarkup(tag)}".`);
    }
    for (const tag of add) obj.tags.add(...split(tag));
    const tags = visibleTags(obj).map(joinCategory);
    this.msg(`Tags on ${this.label(obj)}: ${escapeMarkup(tags.join(', ')) || 'none'}`);
  }

  #search(key: string, category: string | undefined): void {
    const { objects } = this.game;
    const tagged =
      !key && category
        ? objects.all().filter((obj) => obj.tags.all(category).length > 0)
        : objects.withTag(key, category);
    const { shown, note } = limited(tagged.filter((obj) => this.caller.canSee(obj)));
    this.msg(
      shown.length > 0
        ? `Tagged: ${shown.map((obj) => this.label(obj)).join(', ')}. ${note}`.trimEnd()
        : 'Nothing has that tag.',
    );
  }
}
