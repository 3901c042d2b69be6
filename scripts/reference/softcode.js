// The modules of the plugin import one another, so they are loaded from its entry point first.
import 'mudlark/softcode';
import { listCommands, usageOf } from '../../packages/softcode/dist/commands/tables.js';
import { BUILT_IN_TABLES } from '../../packages/softcode/dist/functions/tables.js';
import { helpTable, section } from './in-game-help.js';

export default function softcode() {
  const commands = listCommands().map(([name, command]) => ({
    usage: usageOf(name, command),
    help: command.help,
    // Its help speaks for the other 25 letters.
    aliases: name === '@va' ? [] : command.aliases,
    note: command.rank && `For the rank ${command.rank}.`,
  }));
  const topics = BUILT_IN_TABLES.map(({ topic, functions }) =>
    section(
      topic,
      Object.entries(functions).map(([name, each]) => ({
        ...each,
        usage: `${name}(${each.usage})`,
      })),
    ),
  );
  return ['## Commands', helpTable(commands), '## Functions', ...topics].join('\n\n');
}
