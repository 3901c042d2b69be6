import { html } from '../page/dom.js';
import { characterPane } from './character-pane.js';

export const gaugesPane = characterPane('Vitals', 'Char.Vitals', (vitals) =>
  Object.entries(vitals)
    .filter(([name]) => !(name.startsWith('max') && Object.hasOwn(vitals, name.slice(3))))
    .map(([name, value]) => gauge(name, value, vitals[`max${name}`])),
);

function gauge(name: string, value: number, most: number | undefined): HTMLElement {
  const label = html('span', { class: name.length <= 2 ? 'initials' : 'word' }, name);
  const figure = html(
    'span',
    { class: 'figure' },
    most === undefined ? `${value}` : `${value} / ${most}`,
  );
  if (most === undefined) return html('div', { class: 'gauge' }, label, figure);

  const level = Math.max(0, Math.min(value, most));
  const fill = html('div');
  fill.style.width = `${most > 0 ? (level / most) * 100 : 0}%`;
  const bar = html(
    'div',
    { role: 'meter', 'aria-label': name, 'aria-valuenow': level, 'aria-valuemax': most },
    fill,
  );
  return html('div', { class: 'gauge' }, label, figure, bar);
}
