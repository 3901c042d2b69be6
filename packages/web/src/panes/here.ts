import { button, html } from '../page/dom.js';
import { characterPane } from './character-pane.js';

const GROUPS = [
  ['exits', 'Exits'],
  ['characters', 'People'],
  ['things', 'Things'],
] as const;

export const herePane = characterPane('Here', 'Room.Contents', (contents, client) =>
  GROUPS.filter(([group]) => contents[group].length > 0).map(([group, title]) => {
    const items = contents[group].map(({ name, count, command }) => {
      const chip = button(name, () => client.type(command), 'chip');
      chip.title = command;
      if (count > 1) chip.append(html('span', { class: 'figure' }, ` ×${count}`));
      return html('li', {}, chip);
    });
    return html('div', { class: 'here' }, html('h3', {}, title), html('ul', {}, ...items));
  }),
);
