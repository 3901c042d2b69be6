import { once } from 'node:events';
import net from 'node:net';
import { jest } from '@jest/globals';
import { listenForLinks, NoAnswerError, openLink } from './handshake.js';
import { Link } from './link.js';
import { LINK_VERSION } from './messages.js';
import { answerRequest, request } from './requests.js';

// A real process listens until it exits, so only a spy can get at the listeners to close them.
const createServer = jest.spyOn(net, 'createServer');
afterAll(() => createServer.mock.results.forEach(({ value }) => value.close()));

async function listening(handlers = {}) {
  const accepted = [];
  const address = await listenForLinks((link, purpose) => {
    accepted.push(purpose);
    answerRequest(link, handlers);
  });
  return { address, accepted };
}

/** A process of some other release, which answers any greeting with `reply`. */
async function otherRelease(reply) {
  const listener = net.createServer((socket) => {
    const link = new Link(socket);
    link.onMessage = () => reply && link.send(reply);
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return { pid: 7, port: listener.address().port, secret: 'secret', answer: 'answer' };
}

test('whoever knows the address can ask, and hears the reply or the refusal', async () => {
  const { address } = await listening({ metrics: () => 'figures' });

  expect(await request(address, 'metrics')).toBe('figures');
  await expect(request(address, 'reload')).rejects.toThrow('does not know the request "reload"');
});

test('a wrong secret is hung up on', async () => {
  const { address, accepted } = await listening();

  expect(await openLink({ ...address, secret: 'wrong' }, 'portal')).toBeNull();
  expect(accepted).toEqual([]);
});

test('a port that has passed to another program is a stale address', async () => {
  const address = await otherRelease({ secret: 'something else', version: LINK_VERSION });

  expect(await openLink(address, 'portal')).toBeNull();
});

test('a portal will not link to another version, but a request goes through', async () => {
  const address = await otherRelease({ secret: 'answer', version: LINK_VERSION + 1 });

  await expect(openLink(address, 'portal')).rejects.toThrow('Process 7 is from another release.');
  const link = await openLink(address, 'request');
  expect(link).toBeInstanceOf(Link);
  link.destroy();
});

test('a server will not take a portal of another version', async () => {
  const { address, accepted } = await listening();
  const link = new Link(net.connect(address.port, '127.0.0.1'));

  link.send({ secret: address.secret, version: LINK_VERSION + 1, purpose: 'portal' });
  await link.closed;

  expect(accepted).toEqual([]);
});

test('silence is reported, whether at the greeting or at the request', async () => {
  const { address } = await listening({ stop: () => new Promise(() => {}) });

  await expect(openLink(await otherRelease(null), 'portal', 20)).rejects.toThrow(NoAnswerError);
  await expect(request(address, 'stop', { timeoutMs: 20 })).rejects.toThrow(NoAnswerError);
});
