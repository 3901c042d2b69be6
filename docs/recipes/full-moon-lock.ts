import { Command, definePlugin, type LockFunc } from 'mudlark';
import { isFullMoon } from './moon.js';

const fullMoonBetween: LockFunc = ({ game }, from, to) => {
  const { hour } = game.time.now();
  return isFullMoon(game) && hour >= Number(from) && hour < Number(to);
};

class CmdTransform extends Command {
  key = 'transform';
  locks = 'cmd:is_full_moon(0, 3)';

  func(): void {
    this.msg('Fur!');
  }
}

export default definePlugin({
  name: 'moon',
  commands: [CmdTransform],
  lockFuncs: { is_full_moon: fullMoonBetween },
});
