import { escapeMarkup, type HelpTopic } from '#core';
import type { FunctionTable } from './functions/table.js';

const category = 'Softcode';

const INTRODUCTION = `Softcode is the language of MUSHes, for building from inside the game.

  think add(1,2) is [spellnum(3)]
  &cmd.ring me=$ring *:@emit %n rings [ucstr(%0)]!
  ring twice

A call is evaluated at the start of the code and within [brackets]. An attribute of the form
$pattern:commands is a command for those nearby, and on an object set MONITOR, ^pattern:commands
answers what it hears. Semicolons separate commands, and {braces} group them.

  %0 to %9    arguments, or what each * matched      %r %t %b    new line, tab, space
  %# %n %l    the enactor's dbref, name and place    %! %@       this object, and its caller
  %q0 %q<x>   registers                              %va to %vz  those attributes
  ## #@ %i0   a loop's item, position and item       %xr %xn     red, and back to normal
  %s %o %p %a the enactor's pronouns                 \\ or %      the next character as it is

"help functions" lists the functions, and "help add()" explains one.`;

/** The introduction, the list of functions, and a page for each function. */
export function helpTopics(tables: readonly FunctionTable[]): HelpTopic[] {
  const byTopic = new Map<string, string[]>();
  const pages = new Map<string, HelpTopic>();
  for (const { topic, functions } of tables) {
    for (const [name, { usage, help, aliases = [] }] of Object.entries(functions)) {
      byTopic.set(topic, [...(byTopic.get(topic) ?? []), name, ...aliases]);
      const others = aliases.length > 0 ? `\n\nAlso called ${aliases.join(', ')}.` : '';
      pages.set(name, {
        key: `${name}()`,
        aliases: aliases.map((alias) => `${alias}()`),
        text: escapeMarkup(`${name}(${usage})\n\n${help}${others}`),
        category,
        isListed: false,
      });
    }
  }
  const index = [...byTopic].map(([topic, names]) => `|w${topic}|n: ${names.sort().join(' ')}`);
  return [
    { key: 'softcode', aliases: ['mushcode'], category, text: escapeMarkup(INTRODUCTION) },
    { key: 'functions', category, text: index.join('\n\n') },
    ...pages.values(),
  ];
}
