import type { GameConfig } from '#protocol';
import { newGame, type RealGame } from './game.js';

const FILES = {
  'world/start.yaml': `
rooms:
  quay: { name: The Quay, start: true, desc: Wet stones., exits: { north: loft } }
  loft: { name: The Loft, desc: Dry sails., exits: { south: quay } }
things:
  anchor: { name: anchor, location: quay }
`,
  'typeclasses/characters.ts': `
import { DefaultCharacter } from 'mudlark';
export class Character extends DefaultCharacter {
  vitals() { return { hp: 7, maxhp: 10, coins: 3 }; }
}`,
  'web/compass.js': `
export default {
  title: 'Compass',
  mount(element, client) {
    element.hidden = true;
    client.on('Room.Info', ({ name }) => {
      element.replaceChildren(client.draw([{ text: 'Survey ' + name, fg: 11, link: { command: 'say Surveyed.' } }]));
      element.hidden = false;
    });
  },
};`,
  // They are sound until a test asks otherwise, so that no other test has errors to excuse.
  'web/faulty.js': `
export default {
  title: 'Faulty',
  mount(element, client) {
    element.hidden = true;
    if (location.search !== '?faulty') return;
    client.on('Room.Info', () => { throw new Error('a faulty handler'); });
    throw new Error('a faulty mount');
  },
};`,
  'web/unloadable.js': `
if (location.search === '?faulty') throw new Error('a faulty module');
export default { title: 'Unloadable', mount(element) { element.hidden = true; } };`,
  'web/lore.html':
    '<!doctype html><html lang="en"><title>Lore</title><link rel="icon" href="/static/icon.svg"><h1>Old tales</h1></html>',
};

/** A running game of two rooms, with a plugin that has a pane and a page. */
export async function startWebGame(config: GameConfig = {}): Promise<RealGame> {
  const game = await newGame({ plugins: ['stage', 'probes'], config });
  for (const [file, content] of Object.entries(FILES)) game.write(file, content);
  await game.start();
  return game;
}
