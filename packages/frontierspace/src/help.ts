import { escapeMarkup, type HelpTopic } from '#core';
import { CALLBACKS } from './computers/callbacks.js';
import { shipLanguage } from './operators/language.js';

const callbackLines = CALLBACKS.map(({ usage, help }) => `        ${usage.padEnd(28)}${help}`).join(
  '\n',
);

const GUIDES: HelpTopic[] = [
  {
    key: 'flying',
    aliases: ['ships'],
    text: `
      To fly a ship, |wboard|n it and |wman console|n. Then, for a first trip:

        hatch close
        launch
        scan              see what is out there
        heading <name>    point at it
        speed 500         in metres a second
        speed 50          once it is near
        dock <name>       or land <name>, within 2 km
        disembark

      While you have the controls, |whelp|n lists the rest under Space. The ship can also fly itself: see |whelp program|n and |whelp callbacks|n.`,
  },
  {
    key: 'callbacks',
    text: `
      A ship's computer calls these global functions, if you have defined them.

${callbackLines}

      For example: alisp (define on-land (lambda (name) (space:open-hatch)))

      What they print is shown to all aboard. A linked ship can call any of your global functions, with space:trigger.`,
  },
];

/** The guides, and a topic for every operator, from the table that defines it. */
export function helpTopics(): HelpTopic[] {
  const groups = [...shipLanguage.operators];
  const index = groups.map(
    ([heading, operators]) =>
      `|w${heading}|n\n${escapeMarkup(operators.map(({ name }) => name).join('  '))}`,
  );
  const intro = 'These work at a console, with |walisp|n. Each has help: try |whelp space:speed|n.';
  const operators = groups.flatMap(([, group]) =>
    group.map(({ name, usage, help }) => ({
      // The bare name too, though a command or topic of that name comes first.
      key: name.startsWith('space:') ? name : `alisp:${name}`,
      aliases: name.startsWith('space:') ? [] : [name],
      category: 'ALisp',
      text: `|w${escapeMarkup(usage)}|n\n\n${escapeMarkup(help)}`,
      isListed: false,
    })),
  );
  const overview = { key: 'operators', text: [intro, ...index].join('\n\n') };
  return [...[...GUIDES, overview].map((topic) => ({ ...topic, category: 'Space' })), ...operators];
}
