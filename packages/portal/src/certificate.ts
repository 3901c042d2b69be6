import { readFileSync, watchFile } from 'node:fs';
import path from 'node:path';
import { createSecureContext, type Server } from 'node:tls';
import { type Config, type Log, messageOf, SetupError } from '#protocol';

const WATCH_MS = 5_000;

/** The game's TLS certificate. A renewed one is taken up by itself, and nobody is disconnected. */
export class Certificate {
  readonly #files: { cert: string; key: string };
  readonly #servers: Server[] = [];
  #pem: { cert: Buffer; key: Buffer };

  constructor(root: string, { cert, key }: NonNullable<Config['tls']>, log: Log) {
    this.#files = { cert: path.resolve(root, cert), key: path.resolve(root, key) };
    this.#pem = this.#read();
    const renew = (): void => {
      try {
        this.#pem = this.#read();
        for (const server of this.#servers) server.setSecureContext(this.#pem);
        log.info('The TLS certificate has been renewed.');
      } catch (error) {
        // Often just that one of the two files is new and the other not yet.
        log.warn(`${messageOf(error)} The one before it stays in use.`);
      }
    };
    for (const file of Object.values(this.#files)) watchFile(file, { interval: WATCH_MS }, renew);
  }

  /** Makes a server that keeps to the current certificate. */
  use<S extends Server>(create: (pem: { cert: Buffer; key: Buffer }) => S): S {
    const server = create(this.#pem);
    this.#servers.push(server);
    return server;
  }

  #read(): { cert: Buffer; key: Buffer } {
    try {
      const pem = { cert: readFileSync(this.#files.cert), key: readFileSync(this.#files.key) };
      createSecureContext(pem);
      return pem;
    } catch (error) {
      throw new SetupError(
        `The PEM files in tls.cert and tls.key cannot be used: ${messageOf(error)}.`,
      );
    }
  }
}
