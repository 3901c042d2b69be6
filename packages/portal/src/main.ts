// The entry point of the portal process, which the launcher starts.
import { GameFolder, messageOf, obey } from '#protocol';
import { Portal } from './portal.js';

await obey(
  'listen',
  async (order) => {
    const portal = new Portal(new GameFolder(process.cwd()), order);
    await portal.start();
    // Whatever went wrong with one socket, ending the process would disconnect everyone.
    process.on('uncaughtException', (err) => portal.log.error({ err }, 'The portal met an error.'));
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void portal.stopGame());
    return null;
  },
  messageOf,
);
