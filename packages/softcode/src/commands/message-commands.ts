import { evaluate } from '../evaluator/evaluate.js';
import { emitAround, emitHere, emitIn, emitTo, recipients } from '../world/emitting.js';
import type { CommandTable, Order } from './order.js';

const hasTarget = ({ right, switches }: Order): boolean =>
  right !== undefined && !switches.includes('accounts');

export const MESSAGE_COMMANDS: CommandTable = {
  think: {
    usage: '<code>',
    help: 'Evaluates softcode, and shows the result to you alone.',
    run: ({ frame, args }) => frame.executor.msg(evaluate(args, frame, { keepBraces: true })),
  },
  '@eval': {
    usage: '<code>',
    help: 'Evaluates softcode for its side effects, and shows nothing.',
    run: (order) => void order.evaluate(order.args),
  },
  '@emit': {
    usage: '<message>',
    help: 'Shows a message to everyone here.',
    takes: ({ switches }) => switches.every((name) => name === 'here'),
    switches: ['here'],
    run: (order) => emitHere(order.frame, order.evaluate(order.args)),
  },
  '@pemit': {
    usage: '<objects>=<message>',
    help: 'Shows a message to some objects, or with /contents to all that is in them.',
    switches: ['list', 'contents'],
    takes: hasTarget,
    run(order) {
      const targets = recipients(order.frame, order.subject);
      const emit = order.has('contents') ? emitIn : emitTo;
      const { value } = order;
      for (const target of targets) emit(order.frame, target, value);
    },
  },
  '@remit': {
    usage: '<rooms>=<message>',
    help: 'Shows a message to everyone in some rooms.',
    takes: hasTarget,
    run(order) {
      const rooms = recipients(order.frame, order.subject);
      const { value } = order;
      for (const room of rooms) emitIn(order.frame, room, value);
    },
  },
  '@oemit': {
    usage: '<objects>=<message>',
    help: 'Shows a message to everyone who is with some objects, but not to those.',
    run: (order) => emitAround(order.frame, order.subject, order.value),
  },
};
