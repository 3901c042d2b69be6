import { bindValues } from '../evaluator/binding.js';
import { inCall, inLoop, inSwitch, withOwnRegisters } from '../evaluator/frame.js';
import { fitsCase } from '../evaluator/matching.js';
import { unbrace } from '../evaluator/scanner.js';
import { splitList } from '../evaluator/values.js';
import { enqueue } from '../queue/scheduler.js';
import { trigger } from '../queue/triggers.js';
import type { CommandTable, Order } from './order.js';

function stopIf(order: Order, condition: boolean): void {
  if (condition) order.replacement = unbrace(order.right ?? '');
}

export const CONTROL_COMMANDS: CommandTable = {
  '@switch': {
    usage: '<value>=<case>,<commands>[,<case>,<commands>...][,<default commands>]',
    help: 'Queues the commands of every case that fits, or with /first of one. #$ is the value.',
    switches: ['all', 'first'],
    run(order) {
      const { frame, parts } = order;
      const value = order.evaluate(order.left);
      const chosen: string[] = [];
      for (let at = 0; at + 1 < parts.length; at += 2) {
        const [pattern = '', commands = ''] = parts.slice(at, at + 2);
        if (fitsCase(frame.meter, order.evaluate(pattern).plain, value)) chosen.push(commands);
        if (chosen.length > 0 && order.has('first')) break;
      }
      if (chosen.length === 0 && parts.length % 2 === 1) chosen.push(...parts.slice(-1));
      for (const commands of chosen) enqueue(unbrace(commands), inSwitch(frame, value));
    },
  },
  '@if': {
    usage: '<condition>=<commands>[,<other commands>]',
    help: 'Queues one list of commands or the other.',
    aliases: ['@ifelse'],
    run: (order) => enqueue(unbrace(order.parts[order.isTrue() ? 0 : 1] ?? ''), order.frame),
  },
  '@dolist': {
    usage: '<list>=<commands>',
    help: `Queues the commands once for each item, which is ##, at position #@. With /delimit, the
first word is the list's delimiter. /notify ends with "@notify me".`,
    switches: ['delimit', 'space', 'notify'],
    run(order) {
      const { frame, left, right = '' } = order;
      const cut = order.has('delimit') ? `${left} `.indexOf(' ') : 0;
      const delimiter = order.evaluate(left.slice(0, cut)).plain || ' ';
      const items = splitList(order.evaluate(left.slice(cut)), delimiter);
      items.forEach((item, index) => enqueue(unbrace(right), inLoop(frame, item, index)));
      if (order.has('notify')) enqueue('@notify me', frame);
    },
  },
  '@break': {
    usage: '<condition>[=<commands>]',
    help: 'If the condition is true, runs these commands in place of the rest of the list.',
    run: (order) => stopIf(order, order.isTrue()),
  },
  '@assert': {
    usage: '<condition>[=<commands>]',
    help: 'If the condition is false, runs these commands in place of the rest of the list.',
    run: (order) => stopIf(order, !order.isTrue()),
  },
  '@trigger': {
    usage: '<object>/<attribute>[=<argument>,...]',
    help: 'Queues the commands in an attribute, with the arguments as %0 to %9.',
    aliases: ['@tr'],
    switches: ['quiet'],
    run(order) {
      const path = order.subject;
      trigger(
        order.frame,
        path,
        order.parts.map((code) => order.evaluate(code)),
      );
      if (!order.has('quiet')) order.confirm('Triggered.');
    },
  },
  '@force': {
    usage: '<object>=<commands>',
    help: 'Queues commands for something of yours. You evaluate their [brackets] and %-substitutions.',
    aliases: ['@fo'],
    takes: ({ right, switches }) => right !== undefined && switches.length === 0,
    run(order) {
      const { frame, executor, right = '' } = order;
      const forced = inCall(withOwnRegisters(frame), order.controlled(), frame.args);
      const code = bindValues(unbrace(right), { ...frame, registers: forced.registers });
      const { outerLoop, switched } = frame;
      const enactor = forced.executor === executor ? frame.enactor : executor;
      enqueue(code, { ...forced, enactor, outerLoop, switched });
    },
  },
  '@@': { usage: '<remark>', help: 'Does nothing.', run: () => undefined },
};
