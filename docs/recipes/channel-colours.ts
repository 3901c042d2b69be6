import { DefaultChannel, defineGame } from 'mudlark';

const COLOURS: Record<string, string> = { Public: '|g', Staff: '|r' };

export class Channel extends DefaultChannel {
  channelPrefix(): string {
    return `[${COLOURS[this.key] ?? '|w'}${this.key}|n] `;
  }
}

export default defineGame({ typeclasses: { channel: Channel } });
