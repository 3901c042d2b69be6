// Data only: the launcher reads this file too. docs/settings.md in Mudlark lists every setting.
import type { GameConfig } from 'mudlark';

export default {
  name: 'My Game',
  description: 'A world that is still being built.',
  // Only this machine can connect. Use '0.0.0.0' to let other people in.
  host: '127.0.0.1',
  ports: { telnet: 4000, web: 4001 },
  database: { url: 'sqlite:data/world.db' },
} satisfies GameConfig;
