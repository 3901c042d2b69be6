// The radar pane. It draws the `Space.Radar` feed, and hides while its player is not at a console.
const RADIANS = Math.PI / 180;
const RIM = 90;

/** @type {import('mudlark/web').Pane} */
export default {
  title: 'Radar',
  mount(element, client) {
    element.hidden = true;
    const [picture, caption, list] = ['div', 'p', 'ul'].map((tag) => document.createElement(tag));
    Object.assign(list.style, { listStyle: 'none', margin: 0, padding: 0 });
    caption.style.margin = '0.4em 0';
    element.append(picture, caption, list);

    client.on('Space.Radar', (radar) => {
      element.hidden = radar.ship === null;
      if (element.hidden) return;
      picture.replaceChildren(plot(radar));
      caption.textContent = `${radar.ship}: ${Math.round(radar.bearing)}°, ${radar.speed} m/s`;
      fill(list, radar.contacts, client);
    });
  },
};

function plot({ bearing, scale, contacts }) {
  const ring = (r) => shape('circle', { r, fill: 'none', stroke: 'var(--line)' });
  const label = (x, y, text, fill) => shape('text', { x, y, fill, 'font-size': 11 }, text);
  const blips = contacts.flatMap((contact, index) => {
    const reach = (RIM * contact.km * Math.cos(contact.mark * RADIANS)) / scale;
    const cx = reach * Math.sin(contact.bearing * RADIANS);
    const cy = -reach * Math.cos(contact.bearing * RADIANS);
    const r = contact.kind === 'planet' ? 6 : 3;
    return [
      shape('circle', { cx, cy, r, fill: 'var(--accent)' }),
      label(cx + r + 1, cy - r, letter(index), 'var(--ink)'),
    ];
  });
  const ship = { d: 'M0 -8L5 6L0 3L-5 6Z', fill: 'var(--ink)', transform: `rotate(${bearing})` };
  return shape(
    'svg',
    { viewBox: '-105 -105 210 210', role: 'img', 'aria-label': `Radar, to ${scale} km` },
    ring(RIM),
    ring(RIM / 2),
    label(-104, 102, `${scale} km`, 'var(--quiet)'),
    ...blips,
    shape('path', ship),
  );
}

// Rows are kept from one second to the next, so that a link does not vanish under a click or the focus.
function fill(list, contacts, client) {
  const identity = JSON.stringify(contacts.map(({ id, name }) => [id, name]));
  if (list.dataset.identity !== identity) {
    list.dataset.identity = identity;
    const rows = contacts.map(({ id, name }, index) => {
      const row = document.createElement('li');
      const link = { text: name, link: { command: `heading #${id}` } };
      row.append(`${letter(index)} `, client.draw([link]), '');
      return row;
    });
    list.replaceChildren(...rows);
  }
  for (const [index, { km }] of contacts.entries()) {
    list.children[index].lastChild.textContent = ` ${km} km`;
  }
}

function letter(index) {
  return String.fromCharCode(65 + index);
}

function shape(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}
