import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { codeOf, messageOf, SetupError } from '#protocol';

/** Opens a port, and gives its number. `setting` names it in the error if that cannot be done. */
export async function listen(
  server: Server,
  host: string,
  port: number,
  setting: string,
): Promise<number> {
  try {
    await once(server.listen({ host, port, backlog: 4_096 }), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const change = `or change ${setting} in config.ts.`;
    switch (codeOf(error)) {
      case 'EADDRINUSE':
        throw new SetupError(
          `Port ${port} on ${host} is already in use. Stop what is using it, ${change}`,
        );
      case 'EACCES':
        throw new SetupError(`This user may not open port ${port}. Give it that right, ${change}`);
      default:
        throw new SetupError(`Cannot listen on the host "${host}": ${messageOf(error)}`);
    }
  }
}
