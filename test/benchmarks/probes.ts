// The benchmarks' own commands. This is copied into the game's plugins/.
import { Command, DefaultScript, definePlugin } from 'mudlark';

const THINGS_IN_A_ROOM = 100;
const SECONDS = 10;
const lateness = [];

class CmdMake extends Command {
  key = 'make';
  func() {
    const [count, attributeCount] = this.args.split(' ').map(Number);
    const { objects, typeclasses } = this.game;
    for (let made = 0, room; made < count; made++) {
      const isRoom = made % THINGS_IN_A_ROOM === 0;
      const serial = (room?.id ?? 0) + (made % THINGS_IN_A_ROOM);
      const attributes = [
        ['weight', serial % 50],
        ['desc', `It is much like the others, but has ${serial} scratched on it.`],
        ['lit', false],
        ['maker', `smith ${serial % 997}`],
        ['charges', [1, 2, 3]],
      ].slice(0, attributeCount);
      const thing = objects.create(isRoom ? typeclasses.room : typeclasses.object, {
        key: `thing ${serial}`,
        location: isRoom ? null : room,
        attributes: Object.fromEntries(attributes),
      });
      if (isRoom) room = thing;
    }
    this.msg('Made.');
  }
}

export class Beat extends DefaultScript {
  interval = SECONDS;
  atRepeat() {
    // The next beat is counted from when this one was due.
    lateness.push((SECONDS - this.secondsLeft) * 1000);
    this.db.beats = (this.db.beats ?? 0) + 1;
  }
}

class CmdBeats extends Command {
  key = 'beats';
  func() {
    for (let made = 0; made < Number(this.args); made++) this.game.scripts.add(Beat);
    this.msg('Beating.');
  }
}

class CmdLateness extends Command {
  key = 'lateness';
  func() {
    const sorted = Float64Array.from(lateness.splice(0)).sort();
    const p99 = sorted[Math.floor(sorted.length * 0.99)];
    this.msg(`${JSON.stringify({ firings: sorted.length, p99 })} so far.`);
  }
}

export default definePlugin({ name: 'probes', commands: [CmdMake, CmdBeats, CmdLateness] });
