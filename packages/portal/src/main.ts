// The entry point of the portal process, which the launcher starts, or else the first portal.
import { GameFolder, messageOf, obey } from '#protocol';
import { Portal } from './portal.js';

await obey(
  'listen',
  async (order) => {
    const portal = new Portal(new GameFolder(process.cwd()), order);
    const address = await portal.start();
    // Whatever went wrong with one socket, ending the process would disconnect everyone.
    process.on('uncaughtException', (err) => portal.log.error({ err }, 'The portal met an error.'));
    const isFirst = order.place === undefined;
    const stop = (): void => void (isFirst ? portal.stopGame() : portal.stop());
    process.on('SIGINT', stop).on('SIGTERM', stop);
    // Without the first portal nobody would watch the server, and its successor needs these ports.
    if (!isFirst && process.connected) process.once('disconnect', stop);
    else if (!isFirst) stop();
    return address;
  },
  messageOf,
);
