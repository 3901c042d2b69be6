import type { GamePackages } from '#protocol';
import type { PaneClient } from '../index.js';
import { actAsButton, html, svg } from '../page/dom.js';
import { characterPane } from './character-pane.js';

type Room = GamePackages['Room.Map']['rooms'][number];

/** From one room to the next, and from a room's middle to its wall. */
const STEP = 48;
const HALF = 12;

const isHere = ({ x, y }: Room): boolean => x === 0 && y === 0;

export const mapPane = characterPane('Map', 'Room.Map', ({ rooms }, client) => {
  if (rooms.length === 0) return [];
  const [left, width] = extent(
    rooms.map((room) => room.x),
    5.5,
  );
  const [top, height] = extent(
    rooms.map((room) => room.y),
    4,
  );
  const map = svg(
    'svg',
    {
      class: 'map',
      role: 'group',
      'aria-label': 'Rooms nearby',
      viewBox: `${left} ${top} ${width} ${height}`,
    },
    svg('path', { class: 'ways', d: rooms.flatMap(waysOf).join('') }),
    ...rooms.map((room) => drawRoom(room, client)),
  );
  return [map, html('p', { class: 'map-caption' }, rooms.find(isHere)?.name ?? '')];
});

/** Where the view starts on one axis, and its length. `least` keeps a lone room from filling it. */
function extent(places: number[], least: number): [number, number] {
  const low = Math.min(...places);
  const high = Math.max(...places);
  const length = Math.max(least, high - low + 1.3);
  return [((low + high - length) / 2) * STEP, length * STEP];
}

// Each room draws half of a way, so one that leads off the map, or has no way back, is a stub.
function waysOf({ x, y, ways }: Room): string[] {
  return ways.map(([dx, dy]) => `M${x * STEP} ${y * STEP}l${(dx * STEP) / 2} ${(dy * STEP) / 2}`);
}

function drawRoom(room: Room, client: PaneClient): SVGElement {
  const { name, command, x, y } = room;
  const drawn = svg(
    'g',
    {
      class: isHere(room) ? 'room current' : 'room',
      transform: `translate(${x * STEP} ${y * STEP})`,
    },
    svg('title', {}, name),
    square(STEP / 2, 'reach'),
    square(HALF, 'walls'),
  );
  if (room.up) drawn.append(svg('path', { class: 'stairs', d: 'M-4 -2l4 -5l4 5z' }));
  if (room.down) drawn.append(svg('path', { class: 'stairs', d: 'M-4 2l4 5l4 -5z' }));
  if (command !== undefined) {
    drawn.setAttribute('aria-label', `Go to ${name}`);
    actAsButton(drawn, () => client.type(command));
  }
  return drawn;
}

function square(half: number, className: string): SVGElement {
  return svg('rect', {
    class: className,
    x: -half,
    y: -half,
    width: half * 2,
    height: half * 2,
    rx: 6,
  });
}
