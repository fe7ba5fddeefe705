import type { ConnectionOptions as TlsOptions } from 'node:tls';

export interface ConnectOptions {
  /** `redis://` or `rediss://`, then `[[username]:password@]host[:port][/db]`. The other options override it. */
  readonly url?: string | URL | undefined;
  /** By default 127.0.0.1. */
  readonly host?: string | undefined;
  /** By default 6379. */
  readonly port?: number | undefined;
  /** A Unix socket, in place of the host and port. */
  readonly path?: string | undefined;
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  /** The database to select. */
  readonly db?: number | undefined;
  /** `true`, or the options of Node's `tls.connect`. */
  readonly tls?: boolean | TlsOptions | undefined;
  /** How many milliseconds connecting and logging in may take. By default 10,000. */
  readonly connectTimeout?: number | undefined;
}

export interface ConnectSettings extends Omit<ConnectOptions, 'url'> {
  readonly host: string;
  readonly port: number;
  readonly connectTimeout: number;
}

type Rule = readonly [expected: string, fits: (value: unknown) => boolean];

const LARGEST_INT32 = 2 ** 31 - 1;
const TEXT: Rule = ['a string', (value) => typeof value === 'string'];
const RULES: Readonly<Record<keyof ConnectSettings, Rule>> = {
  host: TEXT,
  port: integerRule(1, 65535),
  path: TEXT,
  username: TEXT,
  password: TEXT,
  db: integerRule(0, LARGEST_INT32),
  tls: [
    'a boolean or an object',
    (value) => typeof value === 'boolean' || (typeof value === 'object' && value !== null),
  ],
  connectTimeout: integerRule(1, LARGEST_INT32),
};

function integerRule(min: number, max: number): Rule {
  return [
    `an integer from ${min} to ${max}`,
    (value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max,
  ];
}

/** Throws a TypeError that never repeats the URL, which may hold a password. */
export function settingsOf(target: string | URL | ConnectOptions): ConnectSettings {
  if (typeof target === 'string' || target instanceof URL) return settingsOf({ url: target });
  if (typeof target !== 'object' || target === null) throw new TypeError('connect takes a URL or an object of options');
  const { url, ...options } = target;
  const given = [
    ...Object.entries(url === undefined ? {} : optionsOfUrl(String(url), options)),
    ...Object.entries(options),
  ].filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(
        `connect has no option ${JSON.stringify(name)}; it has url, ${Object.keys(RULES).join(', ')}`,
      );
    }
    const [expected, fits] = RULES[name as keyof ConnectSettings];
    if (!fits(value)) throw new TypeError(`connect needs ${name} to be ${expected}`);
  }
  return { host: '127.0.0.1', port: 6379, connectTimeout: 10_000, ...Object.fromEntries(given) };
}

function optionsOfUrl(text: string, others: ConnectOptions): ConnectOptions {
  if (!/^\s*rediss?:\/\//i.test(text)) throw new TypeError('The URL must start with redis:// or rediss://');
  if (!URL.canParse(text)) throw new TypeError('The URL is malformed; check its port, and percent-encode its password');
  const { protocol, username, password, hostname, port, pathname, search, hash } = new URL(text);
  if (search !== '' || hash !== '') throw new TypeError('The URL cannot have a query or a fragment');
  if (!/^(\/\d*)?$/.test(pathname)) throw new TypeError("The URL's path must be the number of a database");
  // As for redis-cli, a lone word before the @ is the password.
  const isLone = password === '' && others.password === undefined && !text.includes(':@');
  return {
    host: hostname.replace(/^\[|\]$/g, '') || undefined,
    port: port === '' ? undefined : Number(port),
    username: isLone ? undefined : decoded(username),
    password: decoded(isLone ? username : password),
    db: pathname.length > 1 ? Number(pathname.slice(1)) : undefined,
    tls: protocol === 'rediss:',
  };
}

function decoded(part: string): string | undefined {
  try {
    return decodeURIComponent(part) || undefined;
  } catch {
    throw new TypeError("The URL's credentials are not percent-encoded UTF-8; write a % as %25");
  }
}
