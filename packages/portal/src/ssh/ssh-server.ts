// SSH is here for its encryption. Any user name gets in without a password, and meets the same login
// screen as everyone else. It gives one terminal: no commands, no files and no forwarding.
import net from 'node:net';
import ssh2, { type Connection, type Session } from 'ssh2';
import { DEFAULT_CAPABILITIES } from '#protocol';
import type { Switchboard } from '../switchboard.js';
import { colorOfTerminal } from '../terminal/terminal-type.js';
import { plainAddress, resized } from '../wire.js';
import { type SshTerminal, SshWire } from './ssh-wire.js';

const HANDSHAKE_MS = 60_000;
const KEEP_ALIVE_MS = 60_000;

export function sshServer(key: string, switchboard: Switchboard): net.Server {
  // ssh2 keeps a socket to itself, and the only way to cut one off is to have accepted it here.
  const handshakes = new Map<string, { socket: net.Socket; timer: NodeJS.Timeout }>();

  const server = new ssh2.Server({ hostKeys: [key], ident: 'Mudlark' }, (client, { ip, port }) => {
    client.on('error', () => handshake?.socket.destroy());
    const handshake = handshakes.get(`${ip} ${port}`);
    if (!handshake) return void client.end();
    const cut = (): void => void handshake.socket.destroy();
    client.on('authentication', (attempt) => attempt.accept());
    client.once('session', (accept) => {
      const onOpen = (): void => clearTimeout(handshake.timer);
      serveSession(accept(), client, { address: plainAddress(ip), cut }, switchboard, onOpen);
    });
  });

  return net.createServer((socket) => {
    const name = `${String(socket.remoteAddress)} ${String(socket.remotePort)}`;
    const timer = setTimeout(() => socket.destroy(), HANDSHAKE_MS);
    handshakes.set(name, { socket, timer });
    socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
    socket.once('close', () => {
      clearTimeout(timer);
      handshakes.delete(name);
    });
    server.injectSocket(socket);
  });
}

function serveSession(
  session: Session,
  client: Connection,
  peer: Pick<SshTerminal, 'address' | 'cut'>,
  switchboard: Switchboard,
  onOpen: () => void,
): void {
  let capabilities = { ...DEFAULT_CAPABILITIES, secure: true, client: 'SSH' };
  let isInteractive = false;
  let wire: SshWire | undefined;
  // `accept` is missing where the client has asked for no reply, whatever ssh2's types say.
  session.on('pty', (accept: (() => void) | undefined, _, pty) => {
    const color = colorOfTerminal((pty as { term?: string }).term ?? '') ?? capabilities.color;
    capabilities = resized({ ...capabilities, color }, pty.cols, pty.rows);
    isInteractive = true;
    accept?.();
  });
  session.on('window-change', (_, __, { cols, rows }) => wire?.resize(cols, rows));
  session.once('shell', (accept) => {
    const channel = accept();
    channel.once('close', () => client.end());
    const refusal = switchboard.refusalFor(peer.address);
    if (refusal) return void channel.resume().end(`${refusal}\r\n`);
    onOpen();
    wire = new SshWire(channel, { ...peer, capabilities, isInteractive }, switchboard);
  });
}
