import type { Game } from '#core';
import { FileError } from '../files/game-files.js';
import { applyPlan, type ApplyOptions, conflictsIn } from './apply.js';
import { planWorld } from './plan.js';
import { describePlan } from './report.js';

/** `world plan` and `world apply`, for the launcher and the game alike. Gives a report in plain text. */
export function runWorld(game: Game, action: 'plan' | 'apply', options: ApplyOptions = {}): string {
  const plan = planWorld(game);
  const lines = describePlan(plan, options);
  if (!options.conflicts && conflictsIn(plan) > 0) {
    lines.push(
      'The lines marked ! were changed in both the game and the files. Apply with --force for the files to win, or --keep for the game.',
    );
    if (action === 'apply') throw new FileError([...lines, 'Nothing was changed.'].join('\n'));
  }
  if (action === 'apply') applyPlan(game, plan, options);
  const isChanged = lines.some((line) => /^[-+~!]/.test(line));
  const outcome = action === 'apply' ? 'Applied.' : 'Nothing has been changed yet.';
  return [...lines, isChanged ? outcome : 'There is nothing to change.'].join('\n');
}
