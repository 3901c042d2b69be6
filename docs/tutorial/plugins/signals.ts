import { definePlugin } from 'mudlark';
import { type ArgumentParser, UnixCommand } from 'mudlark/unix-command';

class CmdSignal extends UnixCommand {
  key = 'signal';
  locks = 'cmd:lamp_is_lit()';
  help = 'Signal to a passing ship.';

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('colour', { choices: ['red', 'green', 'white'] })
      .addArgument('-n', '--flashes', { type: 'int', default: 2, help: 'how many' })
      .addArgument('--slow', { action: 'storeTrue', help: 'make them long ones' });
  }

  func(): void {
    const { colour, flashes, slow } = this.opts;
    if (flashes < 2 || flashes > 9) this.fail('The code book has signals of 2 to 9 flashes.');
    this.game.broadcast(`The light gives ${flashes} ${slow ? 'long' : 'short'} ${colour} flashes.`);
    if (colour === 'green') this.msg('Far out, a trawler winks back.');
  }
}

export default definePlugin({ name: 'signals', commands: [CmdSignal] });
