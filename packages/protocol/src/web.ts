// What the portal and the web client agree on. A session outlasts its socket: updates and inputs
// are numbered, so after a cut link or a refresh each side sends again what the other missed, and
// nothing arrives twice.
import type { Run } from '#text';
import type { Input } from './messages.js';
import type { Json } from './packages.js';

/** The `auth` of the socket.io handshake. Without a token that the portal knows, a session begins. */
export interface WebHandshake {
  readonly token?: string | undefined;
  /** The number of the last update that this page has. 0 asks for all that the portal has kept. */
  readonly seen: number;
  /** In characters. */
  readonly width: number;
  readonly height: number;
}

/** The first event on every socket. */
export interface WebWelcome {
  readonly token: string;
  /** False if this is a new session, in which numbers start again from 1. */
  readonly resumed: boolean;
  /** The number of the last input that the portal took. */
  readonly taken: number;
  /** The most that one line may hold, in UTF-8. */
  readonly lineBytes: number;
}

export type WebUpdate =
  | { readonly type: 'text'; readonly runs: readonly Run[] }
  /** Replaces the prompt before it. */
  | { readonly type: 'prompt'; readonly runs: readonly Run[] }
  | { readonly type: 'oob'; readonly name: string; readonly data: Json }
  /** `secret`: the next line is a password, to be masked and kept out of the history and the log. */
  | { readonly type: 'status'; readonly loggedIn: boolean; readonly secret: boolean }
  /** Every input up to `number` has run, and all that it said has been sent. */
  | { readonly type: 'done'; readonly number: number };

export interface PortalEvents {
  welcome(welcome: WebWelcome): void;
  /** `last` is the number of the last of them. */
  updates(updates: readonly WebUpdate[], last: number): void;
  /** The session is over, or has moved to another tab. The client must not reconnect unasked. */
  ended(reason: 'closed' | 'moved'): void;
}

export interface BrowserEvents {
  /** `taken` is called once the portal has had room for it. Wait for it before sending the next. */
  input(number: number, input: Input, taken: () => void): void;
  /** Lets the portal forget updates up to this one. A page that stays far behind is dropped. */
  seen(number: number): void;
  resize(width: number, height: number): void;
}

/** GET /api/site */
export interface Site {
  readonly name: string;
  readonly description: string;
  /** False while the server is down, when the lists below are empty. */
  readonly up: boolean;
  readonly signUp: boolean;
  readonly guests: boolean;
  /** Of those that are open: telnet, tls and ssh. */
  readonly ports: Readonly<Record<string, number>>;
  readonly players: readonly { name: string; idleSeconds: number }[];
  /** The addresses of the plugins' panes, each a JavaScript module. */
  readonly panes: readonly string[];
  readonly pages: readonly { title: string; url: string }[];
}

/** GET /api/help gives a list of these. */
export interface PublicHelp {
  readonly key: string;
  readonly aliases: readonly string[];
  readonly category: string;
  /** False for one that is shown only to someone who searches or asks for it. */
  readonly isListed: boolean;
  readonly runs: readonly Run[];
}
