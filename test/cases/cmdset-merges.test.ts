import { CmdSet, Command } from 'mudlark';
import { createCmdSet } from '../../packages/core/src/cmdsets/cmdset.js';
import { flagsOf, stack } from '../../packages/core/src/cmdsets/gather.js';
import { merge } from '../../packages/core/src/cmdsets/merge.js';
import { readCases } from './read-cases.js';

function layerOf({ commands, ...rules }) {
  class Described extends CmdSet {
    atCmdsetCreation() {
      for (const [name, value] of Object.entries(rules)) this[name] = value ?? this[name];
      for (const { key, aliases } of commands) this.add(Command, { key, aliases: aliases ?? [] });
    }
  }
  return { set: createCmdSet(Described, {}), isNearby: false };
}

test.each(readCases('cmdset-merges'))('line $at', ({ sets, want }) => {
  const layers = [];
  for (const layer of sets.map(layerOf)) stack(layers, layer);

  const commands = merge(layers).map(({ spec, layer }) => `${layers[layer].set.key}:${spec.key}`);

  const { noExits = null, noObjs = null } = flagsOf(layers);
  expect({ commands: commands.sort(), noExits, noObjs }).toEqual(want);
});
