import { defaultGame } from '#server';
import { GameSurvey } from './game-survey.js';

test('a default command is found by any of its names, with the set that holds it', () => {
  const game = new GameSurvey(defaultGame('.'));

  expect(game.defaultCommand('l')).toMatchObject({ className: 'CmdLook', set: 'character' });
  expect(game.defaultCommand('who')).toMatchObject({ className: 'CmdWho', set: 'account' });
  expect(game.defaultCommand('howl')).toBeUndefined();
});
