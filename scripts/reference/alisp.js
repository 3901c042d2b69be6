import { Language } from 'mudlark/alisp';
// The modules of the plugin import one another, so they are loaded from its entry point first.
import 'mudlark/frontierspace';
import { KINDS } from '../../packages/frontierspace/dist/catalog/catalog.js';
import { CALLBACKS } from '../../packages/frontierspace/dist/computers/callbacks.js';
import { shipLanguage } from '../../packages/frontierspace/dist/operators/language.js';
import { commandsOf } from '../../packages/frontierspace/dist/simulation/component-commands.js';
import { settingsOf } from '../../packages/frontierspace/dist/simulation/settings.js';
import { helpTable, section } from './in-game-help.js';
import { code, table } from './markdown.js';

/** What `partsOf` gives for each kind of component, with what they all have first and only once. */
function byKind(partsOf) {
  const all = KINDS.map((kind) => [kind, partsOf({ type: { kind } })]);
  const isCommon = (part) => all.every(([, parts]) => parts.includes(part));
  const own = all.map(([kind, parts]) => [kind, parts.filter((part) => !isCommon(part))]);
  return [['any', all[0][1].filter(isCommon)], ...own];
}

function settings() {
  const show = ({ name, units, set }) => `${code(name)} (${units}${set ? '' : ', read-only'})`;
  const rows = byKind(settingsOf).map(([kind, parts]) => [kind, parts.map(show).join(', ')]);
  return table([['Component', 'Settings'], ...rows]);
}

function commands() {
  return helpTable(
    byKind(commandsOf).flatMap(([kind, parts]) =>
      parts.map(({ name, parameters, help }) => ({
        usage: [name, ...parameters].join(' '),
        help,
        note: `(${kind === 'any' ? 'any component' : kind})`,
      })),
    ),
  );
}

export default function alisp() {
  const { operators } = new Language();
  const ships = [...shipLanguage.operators].filter(([heading]) => !operators.has(heading));
  return [
    '## The language',
    ...[...operators].map(([heading, group]) => section(heading, group)),
    '## On a ship',
    ...ships.map(([heading, group]) => section(heading, group)),
    section('Callbacks', CALLBACKS),
    '### Settings, for `space:get-setting`',
    settings(),
    '### Commands, for `space:get-command`',
    commands(),
  ].join('\n\n');
}
