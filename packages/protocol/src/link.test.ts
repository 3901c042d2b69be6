import { once } from 'node:events';
import net from 'node:net';
import { PassThrough } from 'node:stream';
import { Link } from './link.js';

function frame(json) {
  const header = Buffer.alloc(4);
  header.writeUInt32BE(Buffer.byteLength(json));
  return Buffer.concat([header, Buffer.from(json)]);
}

/** A link whose bytes the test feeds by hand. */
function fedLink() {
  const socket = Object.assign(new PassThrough(), { setNoDelay() {} });
  const link = new Link(socket);
  const received = [];
  link.onMessage = (message) => received.push(message);
  return { link, socket, received, feed: (bytes) => socket.emit('data', bytes) };
}

test('messages arrive whole and in order, wherever the bytes are split', () => {
  const bytes = Buffer.concat([frame('["世界",2]'), frame('[]'), frame('[{"a":3}]')]);
  for (let size = 1; size <= bytes.length; size++) {
    const { received, feed } = fedLink();

    for (let at = 0; at < bytes.length; at += size) feed(bytes.subarray(at, at + size));

    expect(received).toEqual(['世界', 2, { a: 3 }]);
  }
});

test('all that is sent in one pass of the event loop leaves as one frame', async () => {
  const { link, socket } = fedLink();

  link.send(1);
  link.send('two');

  expect(await once(socket, 'data')).toEqual([frame('[1,"two"]')]);
});

test.each(['{"a":1}', '[1,', ''])('the malformed frame %j ends the link', (json) => {
  const { socket, received, feed } = fedLink();

  feed(Buffer.concat([frame(json), frame('[1]')]));

  expect([socket.destroyed, received]).toEqual([true, []]);
});

test('a large frame is taken only once the other end is trusted', () => {
  const large = frame(JSON.stringify(['x'.repeat(2_000)]));
  const [stranger, friend] = [fedLink(), fedLink()];
  friend.link.trusted();

  stranger.feed(large.subarray(0, 4));
  friend.feed(large);

  expect(stranger.socket.destroyed).toBe(true);
  expect(friend.received).toHaveLength(1);
});

test('a link has ended only when the other end has read its last message', async () => {
  const listener = net.createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const leaver = new Link(net.connect(listener.address().port, '127.0.0.1'));
  const stayer = new Link((await once(listener, 'connection'))[0]);
  const received = [];
  stayer.onMessage = (message) => received.push(message);

  leaver.send('bye');
  await leaver.end();

  listener.close();
  expect(received).toEqual(['bye']);
});
