import type { Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import type { Config } from '#protocol';
import type { Switchboard } from '../switchboard.js';
import { visitorReader } from './visitor.js';
import { type Handshake, type WebSocket, WebWire } from './web-wire.js';

// A character can take six in JSON, and a message just over its limit deserves a reply.
const FRAME_SLACK = 8;
const HANDSHAKE_MS = 10_000;

/** Takes the web client's sockets, and joins each to its session or begins one. */
export function acceptWebSessions(
  http: HttpServer,
  config: Config,
  switchboard: Switchboard,
): void {
  const { lineBytes, messageBytes, heartbeatSeconds } = config.limits;
  const visitorOf = visitorReader(config.web);
  const sessions = new Map<unknown, WebWire>();
  const sessionFor = (socket: WebSocket): WebWire | undefined =>
    sessions.get((socket.handshake.auth as Handshake).token);

  const io = new Server(http, {
    serveClient: false,
    transports: ['websocket'],
    connectTimeout: HANDSHAKE_MS,
    pingInterval: heartbeatSeconds * 1000,
    pingTimeout: heartbeatSeconds * 1000,
    maxHttpBufferSize: Math.max(lineBytes, messageBytes) * FRAME_SLACK,
  });
  // Here and not at the HTTP upgrade, whose refusal a browser would not let the page read.
  io.use((socket, next) => {
    const { address, hasOurOrigin } = visitorOf(socket.request);
    const refusal = !hasOurOrigin
      ? "This page's address is not the game's own, nor one of web.origins."
      : !sessionFor(socket) && switchboard.refusalFor(address);
    next(refusal ? new Error(refusal) : undefined);
  });
  io.on('connection', (socket: WebSocket) => {
    const known = sessionFor(socket);
    if (known) return known.attach(socket, true);
    const forget = (): void => void sessions.delete(wire.token);
    const wire = new WebWire(visitorOf(socket.request), socket, switchboard, forget);
    sessions.set(wire.token, wire);
  });
}
