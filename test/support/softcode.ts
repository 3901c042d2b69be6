import type { StyledText } from 'mudlark';
import { softcode, type SoftcodeOptions } from 'mudlark/softcode';
import { testGame } from 'mudlark/testing';
import { evaluate } from '../../packages/softcode/src/evaluator/evaluate.js';
import { startFrame } from '../../packages/softcode/src/world/user-code.js';

/** A game with softcode on. Its limit on time is out of reach, so a busy machine changes nothing. */
export function softcodeGame(options: SoftcodeOptions = {}, gameOptions = {}) {
  const limits = { milliseconds: 60_000, ...options.limits };
  return testGame({ ...gameOptions, plugins: [{ default: softcode({ ...options, limits }) }] });
}

/** Types each line and lets the queue run. Gives all that the player was sent for the last one. */
export async function play(game, player, ...lines: string[]): Promise<string> {
  let seen: string[] = [];
  for (const line of lines) {
    seen = [await player.type(line)];
    await game.clock.advance(5);
    seen.push(player.output);
  }
  return seen.filter(Boolean).join('\n');
}

/** What `think CODE` gives a Builder named Tester in a new game, with its colours. */
export async function thinkStyled(code: string): Promise<StyledText> {
  const game = await softcodeGame();
  const me = game.player('Tester', { permissions: ['Builder'] }).character;
  return game.atomic(() => evaluate(code, startFrame(me), { keepBraces: true }));
}

/** As in `expect(await think('add(1,2)')).toBe('3')`. */
export async function think(code: string): Promise<string> {
  return (await thinkStyled(code)).plain;
}
