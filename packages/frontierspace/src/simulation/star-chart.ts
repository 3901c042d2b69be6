// A k-d tree: each node splits its hulls in half along one axis, so a search can skip whole halves.
// A grid would be simpler, but a fleet that crowds into one cell would cost the square of its size.
import type { Point } from './geometry.js';

export interface Blip {
  readonly id: number;
  readonly position: Point;
  readonly visibility: number;
}

type Axis = 0 | 1 | 2;

// A search is mostly waiting for memory, so a node holds all that it needs of its blip.
interface Node {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly visibility: number;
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
    const [x, y, z] = from;
    // Nearest first, side by side.
    const ids: number[] = [];
    const ranges: number[] = [];
    let furthest = Infinity;

    // Nothing beneath `node` is nearer than `atLeast`.
    const search = (node: Node | null, atLeast: number): void => {
      if (!node || atLeast >= furthest || atLeast > range * node.brightest) return;
      this.examined++;
      const east = x - node.x;
      const north = y - node.y;
      const up = z - node.z;
      const offset = node.axis === 0 ? east : node.axis === 1 ? north : up;
      // The near side first: what it finds usually rules out both this blip and the far side.
      search(offset < 0 ? node.below : node.above, atLeast);

      const km = Math.sqrt(east * east + north * north + up * up);
      if (node.id !== own && km < furthest && km <= range * node.visibility) {
        let at = Math.min(ids.length, count - 1);
        for (; at > 0 && (ranges[at - 1] ?? 0) > km; at--) {
          ids[at] = ids[at - 1] ?? 0;
          ranges[at] = ranges[at - 1] ?? 0;
        }
        ids[at] = node.id;
        ranges[at] = km;
        if (ids.length === count) furthest = ranges[count - 1] ?? Infinity;
      }
      search(offset < 0 ? node.above : node.below, Math.max(atLeast, Math.abs(offset)));
    };
    search(this.#root, 0);
    return ids;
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
  const [x, y, z] = blip.position;
  return { id: blip.id, x, y, z, visibility: blip.visibility, axis, below, above, brightest };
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
