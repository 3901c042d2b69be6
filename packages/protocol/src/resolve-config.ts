import { configSchema } from './config-schema.js';
import type { Config, GameConfig } from './config.js';
import { SetupError } from './setup-error.js';

type Environment = Readonly<Record<string, string | undefined>>;

interface Override {
  readonly setting: string;
  readonly change: (text: string, config: Config) => GameConfig;
}

/** The environment variables that override config.ts. */
export const OVERRIDES: Readonly<Record<string, Override>> = {
  MUDLARK_HOST: { setting: 'host', change: (host) => ({ host }) },
  MUDLARK_TELNET_PORT: {
    setting: 'ports.telnet',
    change: (text, { ports }) => ({ ports: { ...ports, telnet: Number(text) } }),
  },
  MUDLARK_WEB_PORT: {
    setting: 'ports.web',
    change: (text, { ports }) => ({ ports: { ...ports, web: Number(text) } }),
  },
  MUDLARK_DATABASE_URL: {
    setting: 'database.url',
    change: (url, { database }) => ({ database: { ...database, url } }),
  },
  MUDLARK_THROTTLE: {
    setting: 'limits.throttle',
    change(text, { limits }) {
      if (!/^(on|off)$/i.test(text))
        throw new SetupError('Wrong setting in MUDLARK_THROTTLE: must be on or off');
      return { limits: { ...limits, throttle: text.toLowerCase() === 'on' } };
    },
  },
};

/** Checks a game's settings, then lets the environment override them. */
export function resolveConfig(written: unknown, env: Environment = {}): Config {
  let config = check(written, (path) => `config.ts: ${path || 'the default export'}`);
  for (const [variable, { change }] of Object.entries(OVERRIDES)) {
    const text = env[variable]?.trim();
    if (text) config = check({ ...config, ...change(text, config) }, () => variable);
  }
  const hasTlsPort = [config, ...config.morePortals].some(({ ports }) => ports.tls !== undefined);
  if (!config.tls && (hasTlsPort || config.web.https)) {
    throw new SetupError(
      'Wrong setting in config.ts: ports.tls and web.https need tls: { cert: FILE, key: FILE }',
    );
  }
  return config;
}

function check(value: unknown, locate: (path: string) => string): Config {
  const result = configSchema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => {
    const path = issue.path.join('.');
    if (issue.code !== 'unrecognized_keys') return `${locate(path)}: ${issue.message}`;
    const names = issue.keys.map((key) => (path ? `${path}.${key}` : key));
    return `${locate(names.join(', '))}: there is no such setting`;
  });
  throw new SetupError(`Wrong setting in ${problems.join('\nWrong setting in ')}`);
}
