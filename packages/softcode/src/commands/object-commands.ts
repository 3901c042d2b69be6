import { setupOf } from '../options.js';
import { masterRoom } from '../world/master-room.js';
import { attributeName } from '../world/attributes.js';
import { checkName, createThing, requireNameable, teleport } from '../world/building.js';
import { requireObject, splitPath } from '../world/locating.js';
import { setParent } from '../world/parents.js';
import { deny, isStaffCode, requireControl } from '../world/rights.js';
import { type GlobalFunction, globalFunctions } from '../world/user-code.js';
import type { CommandTable, Order } from './order.js';

/** Whether a line has none of the switches and `--flags` that the default commands take. */
const isBare = ({ switches, args }: Order): boolean =>
  switches.length === 0 && args !== '' && !/(^|\s)--?[a-z]/i.test(args);

export const OBJECT_COMMANDS: CommandTable = {
  '@create': {
    usage: '<name>[=<cost>]',
    help: 'Makes a thing, in your hands. The cost is ignored.',
    takes: (order) => isBare(order) && (!order.isTyped || !/[;:,|]/.test(order.left)),
    run(order) {
      const thing = createThing(order.frame, order.subject);
      order.confirm(`Created ${thing.key}(${thing.dbref}).`);
    },
  },
  '@name': {
    usage: '<object>=<name>[;<alias>...]',
    help: 'Renames something.',
    takes: (order) => isBare(order) && !!order.right && !order.left.startsWith('*'),
    run(order) {
      const object = requireNameable(order.frame, order.controlled());
      const [name = '', ...aliases] = order.value.plain.split(';', 20).map(checkName);
      object.key = name;
      if (aliases.length > 0) object.aliases.clear();
      object.aliases.add(...aliases);
      order.confirm('Name set.');
    },
  },
  '@alias': {
    usage: '<object>=[<alias>[;<alias>...]]',
    help: 'Replaces the other names of something.',
    takes: (order) => isBare(order) && order.right !== undefined && !order.right.includes(','),
    run(order) {
      const { aliases } = requireNameable(order.frame, order.controlled());
      const names = order.value.plain.split(';', 20).filter(Boolean).map(checkName);
      aliases.clear();
      aliases.add(...names);
      order.confirm('Alias set.');
    },
  },
  '@teleport': {
    usage: '[<object>=]<place>',
    help: 'Moves you, or something of yours, straight to a place.',
    aliases: ['@tel'],
    // Typed, the default command does all of this and can find a place by its name from afar.
    takes: (order) => isBare(order) && (!order.isTyped || /[[%(]/.test(order.args)),
    run(order) {
      const first = requireObject(order.frame, order.subject);
      if (order.right === undefined) teleport(order.frame, order.executor, first);
      else teleport(order.frame, first, requireObject(order.frame, order.value.plain));
      order.confirm('Teleported.');
    },
  },
  '@parent': {
    usage: '<object>=[<parent>]',
    help: "Lets an object inherit another's softcode attributes and $-commands.",
    run(order) {
      const name = order.value.plain;
      const parent = name ? requireObject(order.frame, name) : undefined;
      setParent(order.executor, order.controlled(), parent);
      order.confirm(parent ? 'Parent set.' : 'Parent cleared.');
    },
  },
  '@masterroom': {
    usage: '[<room>]',
    help: "Shows or sets the room in which Admins' things offer their $-commands everywhere.",
    rank: 'Admin',
    run(order) {
      const { game } = order.frame;
      if (order.args) masterRoom.set(game, order.controlled());
      const room = masterRoom.get(game);
      order.tell(
        room ? `The master room is ${room.key}(${room.dbref}).` : 'There is no master room.',
      );
    },
  },
  '@function': {
    usage: '[<name>=<object>/<attribute>]',
    help: `Makes an attribute a function that everyone can call, or lists those. It runs as its caller,
unless /privileged. /preserve protects the caller's registers, and /delete removes it.`,
    switches: ['privileged', 'preserve', 'delete', 'list'],
    rank: 'Admin',
    run(order) {
      const { frame } = order;
      const all = new Map(globalFunctions.get(frame.game));
      const name = order.subject.toLowerCase();
      if (name === '') return order.tell([...all].map(describe).join('\n') || 'There are none.');
      if (!/^[\w.@-]{1,32}$/.test(name)) deny('That is not a good name for a function.');
      if (setupOf(frame.game).functions.has(name)) deny('That function is built in.');
      // Or an Admin could replace a function that a Developer's code calls.
      const oldHolder = all.get(name)?.holder;
      if (oldHolder) requireControl(order.executor, oldHolder);

      if (!order.has('delete')) all.set(name, define(order));
      else if (!all.delete(name)) deny('No such function.');
      globalFunctions.set(frame.game, all);
      order.confirm(`Function ${name} ${all.has(name) ? 'defined' : 'deleted'}.`);
    },
  },
};

function define(order: Order): GlobalFunction {
  const [name, attribute = deny('Which attribute?')] = splitPath(order.value.plain);
  const holder = requireControl(order.executor, requireObject(order.frame, name));
  if (!isStaffCode(holder)) deny('The object must belong to an Admin.');
  return {
    holder,
    attribute: attributeName(attribute),
    isPrivileged: order.has('privileged'),
    preservesRegisters: order.has('preserve'),
  };
}

function describe([name, { holder, attribute, isPrivileged }]: [string, GlobalFunction]): string {
  return `${name}: ${holder?.dbref ?? '#-1'}/${attribute}${isPrivileged ? ' (privileged)' : ''}`;
}
