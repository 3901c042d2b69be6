import { BuildingCommand } from './building-command.js';
import { placeRooms } from './room-grid.js';

const MAX_RADIUS = 9;

/** Draws nearby rooms from their exits' compass names, so rooms need no coordinates. */
export class CmdMap extends BuildingCommand {
  override key = 'map';
  override locks = 'cmd:perm(map) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Draw the rooms around you, by their compass exits.

    Usage:
      map [<how many rooms out, up to ${MAX_RADIUS}>]

    You are at [@]. A room shows ^ for a way up, v for a way down, and + for both.
  `;

  override func(): void {
    const radius = Number(this.args || 4);
    if (!Number.isInteger(radius) || radius < 1 || radius > MAX_RADIUS) this.failUsage();
    const { here } = this;
    const picture = this.connection?.capabilities.screenReader
      ? this.listExits()
      : this.draw(radius);
    this.msg([`|c${here.getDisplayName(this.caller)}|n`, ...picture].join('\n'));
  }

  /** What a screen reader gets, since to it a drawing is noise. */
  protected listExits(): string[] {
    const { caller } = this;
    return this.here.exits
      .filter((exit) => caller.canSee(exit))
      .map((exit) => {
        const to = exit.destination;
        const place = !to ? 'nowhere' : caller.canSee(to) ? to.getDisplayName(caller) : 'somewhere';
        return `${exit.getDisplayName(caller)}: ${place}`;
      });
  }

  /** A room is three characters wide, with a column or a row between rooms for the ways. */
  protected draw(radius: number): string[] {
    const grid = Array.from({ length: radius * 4 + 3 }, () =>
      Array<string>(radius * 8 + 5).fill(' '),
    );
    const put = (x: number, y: number, text: string): void =>
      void grid[radius * 2 + 1 + y]?.splice(
        radius * 4 + 2 + x - (text.length >> 1),
        text.length,
        ...text,
      );
    const at = (x: number, y: number): string | undefined =>
      grid[radius * 2 + 1 + y]?.[radius * 4 + 2 + x];

    for (const { room, x, y, ways, up, down } of placeRooms(this.here, this.caller, radius)) {
      const mark = room === this.here ? '@' : up && down ? '+' : up ? '^' : down ? 'v' : ' ';
      put(x * 4, y * 2, `[${mark}]`);
      for (const [dx, dy] of ways) {
        const stroke = dy === 0 ? '-' : dx === 0 ? '|' : dx === dy ? '\\' : '/';
        const before = at(x * 4 + dx * 2, y * 2 + dy);
        put(x * 4 + dx * 2, y * 2 + dy, before === ' ' || before === stroke ? stroke : 'X');
      }
    }
    const rows = grid.map((row) => row.join('').trimEnd()).filter(Boolean);
    const margin = Math.min(...rows.map((row) => row.search(/\S/)));
    return rows.map((row) => row.slice(margin).replaceAll('|', '||').replace('@', '|y@|n'));
  }
}
