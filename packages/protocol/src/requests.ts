import type { Address } from './game-folder.js';
import { NoAnswerError, openLink } from './handshake.js';
import type { Link } from './link.js';
import type { ReplyMessage, RequestMessage, Requests } from './messages.js';
import { messageOf, SetupError } from './setup-error.js';

/** `replied` resolves once the reply has left, for a handler that goes on to exit. */
export type RequestHandlers = {
  [Name in keyof Requests]?: (
    replied: Promise<void>,
    args: readonly string[],
  ) => Requests[Name] | Promise<Requests[Name]>;
};

/** Asks a running process one thing. Gives undefined if the address is stale. */
export async function request<Name extends keyof Requests>(
  address: Address,
  name: Name,
  { timeoutMs, args }: { timeoutMs?: number; args?: readonly string[] } = {},
): Promise<Requests[Name] | undefined> {
  const link = await openLink<ReplyMessage, RequestMessage>(address, 'request');
  if (!link) return undefined;
  link.send({ type: 'request', name, args });
  let timer: NodeJS.Timeout | undefined;
  const reply = await new Promise<ReplyMessage | null>((resolve) => {
    if (timeoutMs) timer = setTimeout(resolve, timeoutMs, null);
    link.onMessage = resolve;
    const reason = `Process ${address.pid} ended before it answered. See "mudlark logs".`;
    void link.closed.then(() => resolve({ type: 'refused', reason }));
  });
  clearTimeout(timer);
  link.destroy();
  if (!reply) throw new NoAnswerError(`Process ${address.pid} is not answering.`);
  if (reply.type === 'refused') throw new SetupError(reply.reason);
  return reply.value as Requests[Name];
}

/** Answers the one request that comes over `link`. */
export function answerRequest(accepted: Link<unknown, unknown>, on: RequestHandlers): void {
  const link = accepted as Link<RequestMessage, ReplyMessage>;
  const answer = async ({ name, args = [] }: RequestMessage): Promise<void> => {
    try {
      const handler = on[name];
      if (!handler) throw new SetupError(`This process does not know the request "${name}".`);
      link.send({ type: 'reply', value: await handler(link.closed, args) });
    } catch (error) {
      link.send({ type: 'refused', reason: messageOf(error) });
    }
    await link.end();
  };
  link.onMessage = (message) => void answer(message);
}
