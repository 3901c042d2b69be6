import { ATTRIBUTE_COMMANDS, LETTER_COMMANDS } from './attribute-commands.js';
import { CONTROL_COMMANDS } from './control-commands.js';
import { MESSAGE_COMMANDS } from './message-commands.js';
import { OBJECT_COMMANDS } from './object-commands.js';
import type { SoftCommand } from './order.js';
import { QUEUE_COMMANDS } from './queue-commands.js';

let byName: Map<string, SoftCommand> | undefined;

/** Softcode's commands, with `@va` to `@vz` apart since they are shown as one. */
export function listCommands(): [name: string, command: SoftCommand][] {
  return Object.entries({
    ...MESSAGE_COMMANDS,
    ...ATTRIBUTE_COMMANDS,
    ...OBJECT_COMMANDS,
    ...CONTROL_COMMANDS,
    ...QUEUE_COMMANDS,
    '@va': {
      ...(LETTER_COMMANDS['@va'] as SoftCommand),
      aliases: Object.keys(LETTER_COMMANDS).slice(1),
    },
  });
}

export function findCommand(name: string): SoftCommand | undefined {
  // Made at first use, since commands run commands and so these modules import one another.
  byName ??= new Map([
    ...listCommands().flatMap(([key, command]) =>
      [key, ...(command.aliases ?? [])].map((each) => [each, command] as const),
    ),
    ...Object.entries(LETTER_COMMANDS),
  ]);
  return byName.get(name.toLowerCase());
}
