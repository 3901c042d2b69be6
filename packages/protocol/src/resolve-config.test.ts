import { resolveConfig } from './resolve-config.js';

test('with no settings, a game is on loopback and SQLite, and has no metrics port', () => {
  const config = resolveConfig({});

  expect(config).toMatchObject({
    host: '127.0.0.1',
    ports: { telnet: 4000, web: 4001 },
    database: { url: 'sqlite:data/world.db', synchronous: 'full' },
  });
  expect(config.metrics.port).toBeUndefined();
});

test('the environment overrides one setting at a time, unless it is blank', () => {
  const written = { host: 'localhost', ports: { web: 81 }, database: { synchronous: 'normal' } };
  const env = { MUDLARK_HOST: ' ', MUDLARK_TELNET_PORT: '0', MUDLARK_DATABASE_URL: 'postgres://x' };

  expect(resolveConfig(written, env)).toMatchObject({
    host: 'localhost',
    ports: { telnet: 0, web: 81 },
    database: { url: 'postgres://x', synchronous: 'normal' },
  });
});

test.each([
  [undefined, 'config.ts: the default export'],
  [{ ports: { telnet: 70_000 } }, 'ports.telnet: must be a whole number from 0 to 65535'],
  [{ ports: { telnet: '4000' } }, 'ports.telnet: must be a whole number'],
  [{ ports: { telent: 1 } }, 'ports.telent: there is no such setting'],
  [{ morePortals: [{ ports: {} }] }, 'morePortals.0.ports: must have one or more of'],
  [{ morePortals: [{ ports: { tls: 4012 } }] }, 'ports.tls and web.https need tls'],
  [{ backups: { keep: 0 } }, 'backups.keep'],
])('%j is refused by name', (written, message) => {
  expect(() => resolveConfig(written)).toThrow(message);
});

test('every wrong setting is listed at once', () => {
  expect(() => resolveConfig({ name: '', host: 5 })).toThrow(/name: .*\n.*host: /);
});

test('a wrong variable is named, and its value, which may hold a password, is not shown', () => {
  expect(() => resolveConfig({}, { MUDLARK_WEB_PORT: 'http' })).toThrow('in MUDLARK_WEB_PORT: ');
  expect(() => resolveConfig({}, { MUDLARK_DATABASE_URL: 'mysql://me:pw@x' })).toThrow(
    /^Wrong setting in MUDLARK_DATABASE_URL: must be sqlite:FILE or postgres:\/\/\.\.\.$/,
  );
});
