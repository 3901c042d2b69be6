// How a link begins. Each process listens on a free loopback port and publishes it, with a fresh
// secret, in the game's folder; so whoever can read that folder may connect, and nobody else.
import { randomUUID, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import type { Address } from './game-folder.js';
import { Link } from './link.js';
import { LINK_VERSION } from './messages.js';
import { SetupError } from './setup-error.js';

const LOOPBACK = '127.0.0.1';
const GREETING_TIMEOUT_MS = 5_000;

/** A portal's link lasts. A request's link carries one question and its reply. */
type Purpose = 'portal' | 'request';

interface Greeting {
  secret?: unknown;
  version?: number;
  purpose?: Purpose;
}

type Handshake = Link<Greeting | null, Greeting>;

/** The process is there, but did not get round to answering. */
export class NoAnswerError extends SetupError {}

/** Accepts links from whoever knows the returned address. */
export async function listenForLinks(
  accept: (link: Link<unknown, unknown>, purpose: Purpose) => void,
): Promise<Address> {
  const [secret, answer] = [randomUUID(), randomUUID()];
  const listener = net.createServer((socket) => {
    const link: Handshake = new Link(socket);
    socket.setTimeout(GREETING_TIMEOUT_MS, () => link.destroy());
    link.onMessage = (greeting) => {
      link.onMessage = () => undefined;
      if (!greeting?.purpose || !isSame(greeting.secret, secret)) return link.destroy();
      socket.setTimeout(0);
      link.send({ secret: answer, version: LINK_VERSION });
      link.flush();
      if (isCompatible(greeting, greeting.purpose)) accept(link.trusted(), greeting.purpose);
      else void link.end();
    };
  });
  await once(listener.listen(0, LOOPBACK), 'listening');
  return { pid: process.pid, port: (listener.address() as net.AddressInfo).port, secret, answer };
}

/** Opens a link, or gives null if the address is stale. The other end never speaks first. */
export function openLink<In, Out>(
  address: Address,
  purpose: Purpose,
  timeoutMs = GREETING_TIMEOUT_MS,
): Promise<Link<In, Out> | null> {
  const link: Handshake = new Link(net.connect(address.port, LOOPBACK));
  link.send({ secret: address.secret, version: LINK_VERSION, purpose });
  return new Promise((resolve, reject) => {
    const refuse = (error: Error): void => {
      reject(error);
      link.destroy();
    };
    const timer = setTimeout(
      () => refuse(new NoAnswerError(`Process ${address.pid} is not answering.`)),
      timeoutMs,
    );
    void link.closed.then(() => {
      clearTimeout(timer);
      resolve(null);
    });
    link.onMessage = (greeting) => {
      clearTimeout(timer);
      if (!greeting || !isSame(greeting.secret, address.answer)) link.destroy();
      else if (isCompatible(greeting, purpose)) resolve(link.trusted());
      else {
        const advice = 'Run "mudlark stop", then "mudlark start".';
        refuse(new SetupError(`Process ${address.pid} is from another release. ${advice}`));
      }
    };
  });
}

// Requests work across versions, so that a new launcher can always stop an old game.
function isCompatible(greeting: Greeting, purpose: Purpose): boolean {
  return purpose === 'request' || greeting.version === LINK_VERSION;
}

function isSame(given: unknown, secret: string): boolean {
  if (typeof given !== 'string') return false;
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
