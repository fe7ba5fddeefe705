import { constants } from 'node:crypto';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Tls from 'node:tls';
import { types } from 'node:util';
import type { Config } from '../../../core/config/config.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { readCertificateFolder, readCertificates, readDhParameters, readPrivateKey } from './pem.ts';

/** Oldest first, each with the option that turns it off. */
const PROTOCOLS: readonly (readonly [Tls.SecureVersion, number])[] = [
  ['TLSv1', constants.SSL_OP_NO_TLSv1],
  ['TLSv1.1', constants.SSL_OP_NO_TLSv1_1],
  ['TLSv1.2', constants.SSL_OP_NO_TLSv1_2],
  ['TLSv1.3', constants.SSL_OP_NO_TLSv1_3],
];
const DEFAULT_PROTOCOLS = 'TLSv1.2 TLSv1.3';
const CA_FAILURE = 'Could not load the trusted authorities';

export type TlsConfig = Pick<Config, 'settings' | 'fileSystem'>;

/**
 * A TLS server that does not listen, and is handed accepted sockets instead. Throws an error that names what is wrong.
 */
export function createTlsServer(config: TlsConfig): Tls.Server {
  const { settings } = config;
  const tls = loadTls();
  return explaining('Could not set up TLS', () => {
    const { secureOptions, ...versions } = protocolsOf(settings['tls-protocols'] || DEFAULT_PROTOCOLS);
    return tls.createServer({
      ...identityOf(config, 'tls'),
      ...versions,
      // If this were undefined, Node would trust every public authority.
      ca: authoritiesOf(config),
      ciphers: ciphersOf(settings, tls),
      dhparam: load(config, 'tls-dh-params-file', 'Could not load the DH parameters', readDhParameters) ?? 'auto',
      honorCipherOrder: settings['tls-prefer-server-ciphers'],
      requestCert: settings['tls-auth-clients'] !== 'no',
      // `Handshakes` decides, because Node has no mode in which a certificate is optional but must be good.
      rejectUnauthorized: false,
      secureOptions: secureOptions | (settings['tls-session-caching'] ? 0 : constants.SSL_OP_NO_TICKET),
      sessionTimeout: settings['tls-session-cache-timeout'],
    });
  });
}

/** Begins a connection to another server. The socket emits `secureConnect` once that has shown a trusted certificate. */
export type TlsDialer = (target: { host: string; port: number; localAddress?: string }) => Tls.TLSSocket;

/** Reads the files now. Throws an error that names what is wrong. */
export function createTlsDialer(config: TlsConfig): TlsDialer {
  const { settings } = config;
  const tls = loadTls();
  const secureContext = explaining('Could not set up TLS', () =>
    tls.createSecureContext({
      ...identityOf(config, settings['tls-client-cert-file'] === '' ? 'tls' : 'tls-client'),
      ...protocolsOf(settings['tls-protocols'] || DEFAULT_PROTOCOLS),
      ca: authoritiesOf({ fileSystem: config.fileSystem, settings: { ...settings, 'tls-auth-clients': 'yes' } }),
      ciphers: ciphersOf(settings, tls),
    }),
  );
  // As in Redis, any certificate from a trusted authority is accepted, whatever host name it has.
  return (target) =>
    tls.connect({ ...target, secureContext, rejectUnauthorized: true, checkServerIdentity: () => undefined });
}

/** OpenSSL's reason, without its source location. */
export function tlsErrorText(error: unknown): string {
  return types.isNativeError(error) && 'reason' in error ? String(error.reason) : systemErrorText(error);
}

/** Loads node:tls synchronously, as CONFIG SET cannot wait for an import. A built-in needs no real base path. */
function loadTls(): typeof Tls {
  return createRequire(process.execPath)('node:tls');
}

function identityOf(config: TlsConfig, prefix: 'tls' | 'tls-client'): Pick<Tls.TlsOptions, 'cert' | 'key'> {
  const { settings } = config;
  const chain = load(config, `${prefix}-cert-file`, 'Could not load the certificate', readCertificates);
  if (chain === undefined) throw new Error(`TLS needs a ${prefix}-cert-file`);
  const key = load(config, `${prefix}-key-file`, 'Could not load the private key', (fileSystem, path) => {
    const read = readPrivateKey(fileSystem, path, settings[`${prefix}-key-file-pass`]);
    if (!chain[0].checkPrivateKey(read)) throw new Error('it does not belong to the certificate');
    return read;
  });
  if (key === undefined) throw new Error(`TLS needs a ${prefix}-key-file`);
  return { cert: chain.join(''), key: key.export({ type: 'pkcs8', format: 'pem' }) };
}

function authoritiesOf(config: TlsConfig): string[] {
  const { settings } = config;
  const inFile = load(config, 'tls-ca-cert-file', CA_FAILURE, readCertificates) ?? [];
  const inFolder = load(config, 'tls-ca-cert-dir', CA_FAILURE, readCertificateFolder);
  const all = [...inFile, ...(inFolder ?? [])].map(String);
  if (all.length > 0 || settings['tls-auth-clients'] === 'no') return all;
  throw new Error(
    inFolder === undefined
      ? 'Checking the certificates of clients or other servers needs a tls-ca-cert-file or a tls-ca-cert-dir'
      : `${CA_FAILURE}: no file in tls-ca-cert-dir has a hashed name; run 'openssl rehash' on it`,
  );
}

function protocolsOf(list: string): Pick<Tls.TlsOptions, 'minVersion' | 'maxVersion'> & { secureOptions: number } {
  const names = new Set(list.toLowerCase().trim().split(/\s+/));
  const chosen = PROTOCOLS.filter(([name]) => names.has(name.toLowerCase()));
  if (chosen.length < names.size) {
    throw new Error(`tls-protocols may name only ${PROTOCOLS.map(([name]) => name).join(', ')}`);
  }
  const others = PROTOCOLS.filter((protocol) => !chosen.includes(protocol));
  return {
    minVersion: chosen[0][0],
    maxVersion: chosen[chosen.length - 1][0],
    secureOptions: others.reduce((options, [, off]) => options | off, 0),
  };
}

/** Node takes one list, in which the suites of TLS 1.3 are those that start with `TLS_`. */
function ciphersOf(settings: Readonly<Settings>, tls: typeof Tls): string {
  const half = (name: 'ciphers' | 'ciphersuites'): string => {
    const belongs = (cipher: string): boolean => cipher.startsWith('TLS_') === (name === 'ciphersuites');
    const given = settings[`tls-${name}`];
    if (given === '') return tls.DEFAULT_CIPHERS.split(':').filter(belongs).join(':');
    const ciphers = given.split(':').filter(belongs).join(':');
    explaining(`Could not use the ${name} ${given}`, () => {
      if (ciphers === '') throw new Error('no cipher match');
      tls.createSecureContext({ ciphers, ca: [] });
    });
    return ciphers;
  };
  return `${half('ciphersuites')}:${half('ciphers')}`;
}

type PathDirective =
  `tls-${'cert' | 'key' | 'client-cert' | 'client-key' | 'ca-cert' | 'dh-params'}-file` | 'tls-ca-cert-dir';

/** Undefined if the directive is not set. */
function load<Content>(
  { settings, fileSystem }: TlsConfig,
  name: PathDirective,
  failure: string,
  read: (fileSystem: FileSystem, path: string) => Content,
): Content | undefined {
  const path = resolve(settings.dir, settings[name]);
  return settings[name] === '' ? undefined : explaining(`${failure}: ${path}`, () => read(fileSystem, path));
}

function explaining<Result>(failure: string, step: () => Result): Result {
  try {
    return step();
  } catch (cause) {
    throw new Error(`${failure}: ${tlsErrorText(cause)}`, { cause });
  }
}
