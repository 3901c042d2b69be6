import type { ServerResponse } from 'node:http';

export function reply(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
}

export function replyJson(response: ServerResponse, status: number, value: unknown): void {
  reply(response, status, 'application/json', JSON.stringify(value));
}

export function replyNotFound(response: ServerResponse): void {
  reply(response, 404, 'text/plain', 'Not found.\n');
}
