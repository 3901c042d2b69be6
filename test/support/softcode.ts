import type { StyledText } from 'mudlark';
import { testGame } from 'mudlark/testing';
import { evaluate } from '../../packages/softcode/src/evaluator/evaluate.js';
import { Meter } from '../../packages/softcode/src/evaluator/meter.js';
import { indexFunctions } from '../../packages/softcode/src/functions/table.js';
import { BUILT_IN_TABLES } from '../../packages/softcode/src/functions/tables.js';

const functions = indexFunctions(BUILT_IN_TABLES);

/** What `think CODE` gives a Builder named Tester in a new game, with its colours. */
export async function thinkStyled(code: string): Promise<StyledText> {
  const game = await testGame();
  const me = game.player('Tester').character;
  const frame = {
    game: me.game,
    executor: me,
    enactor: me,
    caller: me,
    args: [],
    registers: new Map<string, StyledText>(),
    loops: [],
    meter: new Meter(),
    findFunction: (name: string) => functions.get(name),
  };
  return evaluate(code, frame, { keepBraces: true });
}

/** As in `expect(await think('add(1,2)')).toBe('3')`. */
export async function think(code: string): Promise<string> {
  return (await thinkStyled(code)).plain;
}
