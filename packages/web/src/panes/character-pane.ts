import type { GamePackages } from '#protocol';
import type { Pane, PaneClient } from '../index.js';

/** A pane that redraws from one message, and hides when it is empty or nobody is being played. */
export function characterPane<Name extends keyof GamePackages>(
  title: string,
  name: Name,
  draw: (data: GamePackages[Name], client: PaneClient) => Element[],
): Pane {
  return {
    title,
    mount(element, client) {
      const show = (parts: Element[]): void => {
        element.replaceChildren(...parts);
        element.hidden = parts.length === 0;
      };
      show([]);
      client.on('Char.Name', (character) => character.name === null && show([]));
      client.on(name, (data) => show(draw(data, client)));
    },
  };
}
