import { VERSION } from '#core';
import { masterRoom } from '../../world/master-room.js';
import { isAttributeName } from '../../world/attributes.js';
import { isGoodName } from '../../world/building.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';

/** Only these: the game's own settings include its database's password. */
function publicSettings({ frame, meter: { limits } }: Call): Map<string, string | number> {
  return new Map<string, string | number>([
    ['mud_name', frame.game.config.name],
    ['player_starting_room', frame.game.startRoom.dbref],
    ['master_room', masterRoom.get(frame.game)?.dbref ?? '#-1'],
    ['function_invocation_limit', limits.invocations],
    ['function_recursion_limit', limits.depth],
    ['output_limit', limits.output],
    ['player_queue_limit', limits.queue],
    ['starting_quota', limits.objects],
  ]);
}

export const SETTINGS: FunctionTable = {
  topic: 'game',
  functions: {
    config: {
      usage: '[<setting>]',
      help: "A setting's value, or the names of those that there are.",
      arity: [0, 1],
      run(call) {
        const all = publicSettings(call);
        if (!call.has(0)) return call.join([...all.keys()]);
        return all.get(call.string(0).toLowerCase()) ?? call.fail('NOT FOUND');
      },
    },
    mudname: {
      usage: '',
      help: "The game's name.",
      arity: [0, 0],
      run: (call) => call.game.config.name,
    },
    version: {
      usage: '',
      help: "The server's version.",
      arity: [0, 0],
      run: () => `Mudlark ${VERSION}`,
    },
    valid: {
      usage: '<kind>, <text>',
      help: 'Whether the text will do as an attrname, a name or a playername.',
      arity: [2, 2],
      run(call) {
        const [kind, text] = [call.string(0).toLowerCase(), call.string(1)];
        if (kind === 'attrname') return isAttributeName(text);
        if (kind === 'playername') return isGoodName(text) && !text.includes(' ');
        return kind === 'name' ? isGoodName(text) : call.fail();
      },
    },
  },
};
