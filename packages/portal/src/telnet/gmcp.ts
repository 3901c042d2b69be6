// GMCP carries out-of-band messages over telnet. Each is a name, and then perhaps a space and JSON.
import type { Input, Json } from '#protocol';
import { checkOob } from '../oob.js';
import { clientName } from '../terminal/terminal-type.js';

export function writeGmcp(name: string, data: Json): Buffer {
  return Buffer.from(data === null ? name : `${name} ${JSON.stringify(data)}`);
}

/** The message as an input, or else what is wrong with it. */
export function readGmcp(payload: Buffer): Input | string {
  const [, name, json] = /^(\S*)\s*(.*)$/s.exec(payload.toString('utf8').trim()) ?? [];
  try {
    return checkOob(name, json ? JSON.parse(json) : null);
  } catch {
    return checkOob(name, undefined);
  }
}

/** The name and version in the data of a `Core.Hello`. */
export function nameInHello(data: Json): string {
  const { client, version } = Object(data) as Record<string, unknown>;
  return clientName([client, version].filter((each) => typeof each === 'string').join(' '));
}
