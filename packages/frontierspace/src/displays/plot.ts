import {
  escapeMarkup,
  type Layout,
  styled,
  type StyledText,
  Table,
  type Viewport,
  wrap,
} from '#core';
import { RADIANS } from '../simulation/geometry.js';
import { course } from './figures.js';
import type { Radar } from './radar.js';

const RADIUS = 6;
/** A character is about twice as tall as it is wide. */
const STRETCH = 2;
const COLUMNS = 2 * RADIUS * STRETCH + 1;
const COLOURS: Record<string, string> = { planet: '|g', station: '|c', wreck: '|r' };

const letter = (index: number): string => String.fromCharCode(65 + index);

/** A plot from above with a list beneath it. A screen reader gets only the list. */
export class ScanPlot implements Layout {
  constructor(private readonly radar: Radar) {}

  render(viewport: Viewport): StyledText {
    const { ship, bearing, mark, scale, contacts } = this.radar;
    const heading = `${escapeMarkup(ship)}, heading ${course([bearing, mark])}.`;
    if (contacts.length === 0) return styled(`${heading} The sensors show nothing.`);

    const hasPlot = !viewport.screenReader && viewport.width >= COLUMNS;
    const list = new Table({
      headers: ['Contact', 'Number', 'Kind', 'Range', 'Bearing', 'Code'],
      rows: contacts.map((each, index) => [
        `${hasPlot ? `|w${letter(index)}|n ` : ''}${escapeMarkup(each.name)}`,
        `#${each.id}`,
        each.kind,
        `${each.km} km`,
        course([each.bearing, each.mark]),
        escapeMarkup(each.code) || 'none',
      ]),
    });
    const key = ` You are the |w@|n, pointing at the |w+|n. The rim is ${scale} km.`;
    const above = hasPlot ? [...this.#plot(), ...wrap(heading + key, viewport.width)] : [heading];
    return styled('').concat(...above.flatMap((line) => [line, '\n']), list.render(viewport));
  }

  #plot(): string[] {
    const { bearing, scale, contacts } = this.radar;
    const rows = Array.from({ length: 2 * RADIUS + 1 }, () => Array<string>(COLUMNS).fill(' '));
    const put = (degrees: number, share: number, mark: string): void => {
      const row = rows[RADIUS - Math.round(Math.cos(degrees * RADIANS) * share * RADIUS)];
      const across = Math.round(Math.sin(degrees * RADIANS) * share * RADIUS * STRETCH);
      if (row) row[RADIUS * STRETCH + across] = mark;
    };

    for (let degrees = 0; degrees < 360; degrees += 15) put(degrees, 1, '|x.|n');
    put(bearing, 1, '|w+|n');
    // The furthest first, so that the nearer of two in one place is the one shown.
    for (const [index, each] of [...contacts.entries()].reverse()) {
      const share = (each.km * Math.cos(each.mark * RADIANS)) / scale;
      put(each.bearing, share, `${COLOURS[each.kind] ?? '|y'}${letter(index)}|n`);
    }
    put(0, 0, '|w@|n');
    return rows.map((row) => row.join('').trimEnd());
  }
}
