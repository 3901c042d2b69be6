import { type Actor, escapeMarkup } from '#core';
import { StaffCommand } from '../staff/staff-command.js';
import { capitalised } from '../wording/capitals.js';
import { HelpEditor } from './help-editor.js';

/** Edits the help topics in the database. Those in files and plugins are not its to change. */
export class CmdSetHelp extends StaffCommand<Actor> {
  override key = 'sethelp';
  override category = 'Building';
  override locks = 'cmd:perm(Helper)';
  override switchOptions = ['edit', 'replace', 'append', 'extend', 'category', 'locks', 'delete'];
  override help = `
    Write a help topic.

    Usage:
      sethelp[/switch] <topic>[;<alias>...][, <category>[, <locks>]] [= <text>]
      sethelp/category <topic> = <category>
      sethelp/locks <topic> = <locks>

    Switches:
      edit     write it in the editor
      replace  replace the text that it has
      append   add a paragraph
      extend   add to its last line
      delete   delete the topic

    A line such as "## Parrying" begins a subtopic. The lock types are read and
    edit.

    Example:
      sethelp the plot, Staff, read:perm(Builder) = The butler is a dragon.
  `;

  override func(): void {
    const [names = '', category, ...locks] = this.lhsList;
    const [key, ...aliases] = names.split(';').map((name) => name.trim());
    const [how, extra] = this.switches;
    if (!key || extra) this.failUsage();
    const existing = this.game.help.entry(key);
    if (existing && !['read', 'edit'].every((type) => existing.access(this.caller, type)))
      this.fail('You may not change that topic.');
    if (how === 'delete') {
      (existing ?? this.fail('There is no such topic in the database.')).delete();
      return this.msg(`Deleted the help for ${escapeMarkup(key)}.`);
    }
    if (how === 'category' || how === 'locks') {
      const entry = existing ?? this.fail('There is no such topic in the database.');
      const value = this.rhs || this.failUsage();
      if (how === 'locks') entry.locks.add(value);
      else entry.db.category = capitalised(value);
      return this.msg(`Changed the ${how} of ${escapeMarkup(entry.key)}.`);
    }
    if (!this.rhs && how !== 'edit' && !existing) this.failUsage();
    if (existing && this.rhs && !how)
      this.fail('That topic exists. Use sethelp/replace, /append or /edit.');

    const entry = existing ?? this.game.help.createEntry(key);
    entry.aliases.add(...aliases.filter(Boolean));
    entry.locks.add(locks.join(','));
    if (category) entry.db.category = capitalised(category);
    const kept =
      entry.db.text &&
      (how === 'append' ? `${entry.db.text}\n\n` : how === 'extend' ? `${entry.db.text} ` : '');
    if (this.rhs) entry.db.text = kept + this.rhs.replaceAll(/(?<!\|)\|\//g, '\n');
    if (how === 'edit') HelpEditor.open(this.caller, { entry });
    else this.msg(`Saved the help for ${escapeMarkup(entry.key)}.`);
  }
}
