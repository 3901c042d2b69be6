import { definePlugin, MuxCommand } from 'mudlark';
import { testGame } from 'mudlark/testing';
import { readCases } from './read-cases.js';

class CmdProbe extends MuxCommand {
  key = 'probe';
  argRegex = /^/;
  func() {
    const { switches, args, lhs, rhs, lhsList, rhsList } = this;
    this.caller.ndb.parsed = { switches, args, lhs, rhs, lhsList, rhsList };
  }
}

const game = await testGame({ plugins: [definePlugin({ name: 'probe', commands: [CmdProbe] })] });
const { character } = game.player('Ann');

test.each(readCases('mux-parse'))('line $at: $input', ({ input, want }) => {
  character.ndb.parsed = undefined;

  character.executeCmd(`probe${input}`);

  expect(character.ndb.parsed).toEqual(want);
});
