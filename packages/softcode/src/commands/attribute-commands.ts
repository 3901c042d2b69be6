import { StyledText } from '#core';
import { splitCode, unbrace } from '../evaluator/scanner.js';
import { joinList } from '../evaluator/values.js';
import { listAttributes } from '../world/attributes.js';
import { ATTRIBUTE_FLAGS, flagsOf } from '../world/flags.js';
import { requireObject, splitPath } from '../world/locating.js';
import { parentOf } from '../world/parents.js';
import { canExamine, deny } from '../world/rights.js';
import { applySet, store, wipe } from '../world/setting.js';
import { type CommandTable, Order, type SoftcodeCommand } from './order.js';

/** A command such as `@va`, which is short for `&va`. */
function shorthand(name: string, help: string): SoftcodeCommand {
  return {
    usage: '<object>=<text>',
    help,
    run(order) {
      store(order.frame, order.controlled(), name, order.stored);
      order.confirm(order.right ? 'Set.' : 'Cleared.');
    },
  };
}

/** In full, since `@set box/size=v` is the default command's way to store a letter. */
function namesAttributeFlags(text: string): boolean {
  const words = text.trim().toUpperCase().split(/ +/);
  return words.every((word) => ATTRIBUTE_FLAGS.includes(word.replace(/^!/, '')));
}

/** `@va` to `@vz`. */
export const LETTER_COMMANDS: CommandTable = Object.fromEntries(
  Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => [
    `@v${letter}`,
    shorthand(`v${letter}`, `Sets the attribute that %v${letter} gives.`),
  ]),
);

export const ATTRIBUTE_COMMANDS: CommandTable = {
  '&': {
    usage: '<attribute> <object>=<text>',
    help: 'Sets an attribute, or clears it. Typed text is stored as it is; in code it is evaluated.',
    run({ frame, rest, isTyped }) {
      const [name = '', target = ''] = splitCode(rest, ' ', 2);
      const order = new Order(frame, ` ${target}`, isTyped);
      shorthand(order.evaluate(name).plain, '').run(order);
    },
  },
  '@set': {
    usage: '<object>[/<attribute>]=[!]<flag>...',
    help: 'Sets or clears flags. "@set <object>=<attribute>:<text>" sets an attribute.',
    takes: ({ left, right, switches }) =>
      right !== undefined &&
      switches.every((name) => name === 'quiet') &&
      (!left.includes('/') || /[[%(]/.test(left) || namesAttributeFlags(right)),
    switches: ['quiet'],
    run(order) {
      applySet(order.frame, order.subject, order.stored);
      if (!order.has('quiet')) order.confirm('Set.');
    },
  },
  '@wipe': {
    usage: '<object>[/<wildcard>]',
    help: "Removes an object's softcode attributes, or those whose names fit.",
    run: (order) => order.confirm(`Wiped ${wipe(order.frame, order.subject)} attribute(s).`),
  },
  '@edit': {
    usage: '<object>/<wildcard>=<old>,<new>',
    help: 'Replaces text in attributes. An <old> of $ appends, and ^ prepends.',
    run(order) {
      const { frame, executor } = order;
      const [name, pattern = deny('Which attribute?')] = splitPath(order.subject);
      const object = requireObject(frame, name);
      const [old = '', added = ''] = order.parts.map((code) =>
        order.isTyped ? unbrace(code) : order.evaluate(code).plain,
      );
      if (old === '') deny('Nothing to do.');
      const found = listAttributes(executor, object, pattern);
      for (const { name: attribute, value, flags } of found) {
        const pieces = old === '$' ? [value, ''] : old === '^' ? ['', value] : value.split(old);
        frame.meter.checkSize(
          value.plain.length + (pieces.length - 1) * (added.length - old.length),
        );
        const hasForeignInput = frame.hasForeignInput === true || flags.includes('DATA');
        store({ ...frame, hasForeignInput }, object, attribute, joinList(pieces, added));
      }
      order.confirm(`Edited ${found.length} attribute(s).`);
    },
  },
  '@decompile': {
    usage: '<object>[/<wildcard>]',
    help: "Shows an object's softcode, as the commands that would set it.",
    run(order) {
      const { frame, executor } = order;
      const [name, pattern] = splitPath(order.subject);
      const object = requireObject(frame, name);
      if (!canExamine(executor, object)) deny();
      const { dbref } = object;
      const lines = listAttributes(executor, object, pattern ?? '*').flatMap((found) => [
        `&${found.name} ${dbref}=${found.value.plain}`,
        ...found.flags.map((flag) => `@set ${dbref}/${found.name}=${flag}`),
      ]);
      const parent = parentOf(object);
      if (!pattern) lines.push(...flagsOf(object).map((flag) => `@set ${dbref}=${flag}`));
      if (!pattern && parent) lines.push(`@parent ${dbref}=${parent.dbref}`);
      const text = lines.join('\n') || 'It has no softcode.';
      frame.meter.spend(text.length);
      executor.msg(StyledText.fromPlain(text));
    },
  },
  '@describe': {
    ...shorthand('DESC', 'Sets a description, which is evaluated each time that it is looked at.'),
    aliases: ['@desc'],
    takes: ({ right, switches }) => right !== undefined && switches.length === 0,
  },
  '@descformat': shorthand(
    'DESCFORMAT',
    'Sets code that is shown in place of the description, %0.',
  ),
  '@sex': shorthand('SEX', 'Chooses the pronouns for %s, %o, %p and %a: male, female or plural.'),
  '@listen': shorthand('LISTEN', 'Sets the wildcard that a message must fit to set off @ahear.'),
  '@ahear': shorthand('AHEAR', 'Sets the commands to run on hearing what @listen waits for.'),
  '@startup': shorthand('STARTUP', 'Sets the commands to run when the server starts or reloads.'),
  '@daily': shorthand('DAILY', 'Sets the commands to run at each midnight, UTC.'),
  '@aconnect': shorthand('ACONNECT', 'Sets the commands to run when a player enters the game.'),
  '@adisconnect': shorthand('ADISCONNECT', 'Sets the commands to run when a player leaves it.'),
};
