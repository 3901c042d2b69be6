import { trigger } from '../../queue/triggers.js';
import { createThing, destroy, teleport } from '../../world/building.js';
import { emitAround, emitHere, emitIn, emitTo, recipients } from '../../world/emitting.js';
import { applySet, wipe } from '../../world/setting.js';
import type { Call } from '../call.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';

/** A function that does what a command does, and gives nothing. */
function effect(
  usage: string,
  command: string,
  arity: SoftcodeFunction['arity'],
  act: (call: Call) => unknown,
): SoftcodeFunction {
  return {
    usage,
    help: `Does what ${command} does, and gives nothing.`,
    arity,
    run(call) {
      call.game.atomic(() => void act(call));
      return '';
    },
  };
}

function emitting(command: string, emit: typeof emitTo): SoftcodeFunction {
  return effect('<objects>, <message>', command, [2, 2], (call) => {
    for (const each of recipients(call.frame, call.string(0))) emit(call.frame, each, call.text(1));
  });
}

export const EFFECTS: FunctionTable = {
  topic: 'effects',
  functions: {
    set: effect('<object>, <flag or attribute:text>', '@set', [2, 2], (call) =>
      applySet(call.frame, call.string(0), call.text(1)),
    ),
    wipe: effect('<object>[/<wildcard>]', '@wipe', [1, 1], (call) =>
      wipe(call.frame, call.string(0)),
    ),
    tel: effect('<object>, <place>', '@teleport', [2, 2], (call) =>
      teleport(call.frame, call.object(0), call.object(1)),
    ),
    destroy: effect('<thing>', 'destroy', [1, 1], (call) => destroy(call.frame, call.object(0))),
    trigger: effect('<object>/<attribute>[, <argument>...]', '@trigger', [1, Infinity], (call) =>
      trigger(call.frame, call.string(0), call.args.slice(1)),
    ),
    pemit: emitting('@pemit', emitTo),
    remit: emitting('@remit', emitIn),
    oemit: effect('<objects>, <message>', '@oemit', [2, 2], (call) =>
      emitAround(call.frame, call.string(0), call.text(1)),
    ),
    emit: {
      ...effect('<message>', '@emit', [1, 1], (call) => emitHere(call.frame, call.text(0))),
      takesRest: true,
    },
    create: {
      usage: '<name>[, <cost>]',
      help: 'Makes a thing, and gives its dbref.',
      arity: [1, 2],
      run: (call) => createThing(call.frame, call.string(0)).dbref,
    },
  },
};
