// A k-d tree: each node splits its hulls in half along one axis, so a search can skip whole halves.
// A grid would be simpler, but a fleet that crowds into one cell would cost the square of its size.
import { distance, type Point } from './geometry.js';

export interface Blip {
  readonly id: number;
  readonly position: Point;
  readonly visibility: number;
}

type Axis = 0 | 1 | 2;

interface Node {
  readonly blip: Blip;
  readonly axis: Axis;
  readonly below: Node | null;
  readonly above: Node | null;
  /** The highest visibility here or beneath. */
  readonly brightest: number;
}

export class StarChart {
  /** How many blips all searches have looked at. */
  examined = 0;
  readonly #root: Node | null;

  constructor(blips: readonly Blip[]) {
    this.#root = split([...blips]);
  }

  /** The ids of the `count` nearest blips that a sensor of this range can see, but for its own. */
  nearest(own: number, from: Point, range: number, count: number): number[] {
    const found: { id: number; km: number }[] = [];
    let furthest = Infinity;

    // Nothing beneath `node` is nearer than `atLeast`.
    const search = (node: Node | null, atLeast: number): void => {
      if (!node || atLeast >= furthest || atLeast > range * node.brightest) return;
      this.examined++;
      const { id, position, visibility } = node.blip;
      const km = distance(from, position);
      if (id !== own && km < furthest && km <= range * visibility) {
        const blip = { id, km };
        let at = Math.min(found.length, count - 1);
        for (let next; at > 0 && (next = found[at - 1]) && next.km > km; at--) found[at] = next;
        found[at] = blip;
        furthest = found[count - 1]?.km ?? Infinity;
      }
      const offset = from[node.axis] - position[node.axis];
      search(offset < 0 ? node.below : node.above, atLeast);
      search(offset < 0 ? node.above : node.below, Math.max(atLeast, Math.abs(offset)));
    };
    search(this.#root, 0);
    return found.map(({ id }) => id);
  }
}

function split(blips: Blip[]): Node | null {
  const axis = widestAxis(blips);
  blips.sort((a, b) => a.position[axis] - b.position[axis]);
  const middle = blips.length >> 1;
  const blip = blips[middle];
  if (!blip) return null;
  const below = middle > 0 ? split(blips.slice(0, middle)) : null;
  const above = middle + 1 < blips.length ? split(blips.slice(middle + 1)) : null;
  const brightest = Math.max(blip.visibility, below?.brightest ?? 0, above?.brightest ?? 0);
  return { blip, axis, below, above, brightest };
}

// Taking the axes in turn would waste a third of the splits on a game that keeps to the plane.
function widestAxis(blips: readonly Blip[]): Axis {
  const spread = (axis: Axis): number => {
    let [low, high] = [Infinity, -Infinity];
    for (const { position } of blips) {
      low = Math.min(low, position[axis]);
      high = Math.max(high, position[axis]);
    }
    return high - low;
  };
  const [x, y, z] = [spread(0), spread(1), spread(2)];
  if (z > x && z > y) return 2;
  return y > x ? 1 : 0;
}
