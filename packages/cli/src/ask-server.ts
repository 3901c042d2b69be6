import { type GameFolder, request, type Requests, SetupError } from '#protocol';

/** Makes a request of a game's server, which must be running. */
export async function askServer<Name extends keyof Requests>(
  folder: GameFolder,
  name: Name,
  args?: readonly string[],
): Promise<Requests[Name]> {
  const address = folder.address('server');
  const answer = address ? await request(address, name, { args }) : undefined;
  if (answer !== undefined) return answer;
  throw new SetupError('The server is not running. Use "mudlark start" first.');
}
