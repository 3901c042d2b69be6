// Who is behind a web request. Its X-Forwarded headers are believed only from a trusted proxy.
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { TLSSocket } from 'node:tls';
import proxyAddr from 'proxy-addr';
import type { Config } from '#protocol';
import { plainAddress } from '../wire.js';

export interface Visitor {
  readonly address: string;
  readonly secure: boolean;
  /** False if the request comes from a page of some other site. */
  readonly hasOurOrigin: boolean;
}

export function visitorReader(web: Config['web']): (request: IncomingMessage) => Visitor {
  const isTrusted = proxyAddr.compile(web.trustedProxies);
  const origins = web.origins.map((url) => new URL(url).origin);

  return (request) => {
    const { headers, socket } = request;
    const peer = socket.remoteAddress ?? '';
    const forwarded = (name: string): string | undefined =>
      isTrusted(peer, 0)
        ? headers[`x-forwarded-${name}`]?.toString().split(',')[0]?.trim()
        : undefined;
    const address = proxyAddr(request, isTrusted);
    const [origin, host] = [headers.origin, forwarded('host') ?? headers.host];
    return {
      address: plainAddress(isIP(address) ? address : peer),
      secure: socket instanceof TLSSocket || forwarded('proto') === 'https',
      // Browsers always give an origin. Other programs could give any, so it would prove nothing.
      hasOurOrigin:
        origin === undefined ||
        origins.includes(origin) ||
        (URL.canParse(origin) && new URL(origin).host === host?.toLowerCase()),
    };
  };
}
