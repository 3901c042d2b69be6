import * as space from 'mudlark/frontierspace';
import { cast, play } from './play.js';

/**
 * The planet Tern, whose field is the start room, with the courier Petrel on it and Ann at its
 * controls. The station Halfway is in reach of a ship that has launched.
 */
export async function spaceport(options: space.FrontierSpaceOptions = {}, gameOptions = {}) {
  const plugins = [{ ...space, default: space.frontierspace(options) }];
  const scene = await cast({ plugins, strict: true, ...gameOptions });
  const { game, bea, ann } = scene;
  await play(
    bea,
    'ship create Tern --class planet --here',
    'ship create Halfway --class station --at 0 2 0',
    'ship create Petrel --class courier',
  );
  await play(ann, 'board Petrel', 'man console');
  await game.clock.advance(1);

  return {
    ...scene,
    named: (name: string) => game.objects.named(name)[0],
    /** What Ann's computer answers, without the notices that follow. */
    lisp: async (source: string, who = ann) => (await who.type(`alisp ${source}`)).split('\n')[0],
    launch: () => play(ann, 'hatch close', 'launch 0'),
    /** Makes a ship beside where Petrel launches to, with `pilot` at its controls. */
    async crewed(pilot, name: string, hullClass = 'courier') {
      await bea.type(`ship create ${name} --class ${hullClass} --at 0 1 0`);
      await game.run(() => pilot.character.moveTo(game.objects.named(`${name} Bridge`)[0]));
      await pilot.type('man console');
      await game.clock.advance(1);
    },
  };
}
