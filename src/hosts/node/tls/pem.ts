import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { readLines } from '../../../core/config/sources/files.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';

// Node silently ignores most faults in these files, so each is parsed here first.

const CERTIFICATE = /-----BEGIN (?:TRUSTED |X509 )?CERTIFICATE-----[^-]*(?:-----END [A-Z0-9 ]+-----)?/g;
/** The names under which OpenSSL finds certificates in a folder. */
const HASHED_NAME = /^[0-9a-f]{8}\.\d+$/;

export function readCertificates(fileSystem: FileSystem, path: string): X509Certificate[] {
  const blocks = readPem(fileSystem, path).match(CERTIFICATE);
  if (blocks === null) throw new Error('it holds no certificate in PEM format');
  return blocks.map((block) => new X509Certificate(block));
}

export function readCertificateFolder(fileSystem: FileSystem, path: string): X509Certificate[] {
  const names = fileSystem.namesIn(path).filter((name) => HASHED_NAME.test(name));
  return names.flatMap((name) => readCertificates(fileSystem, join(path, name)));
}

export function readPrivateKey(fileSystem: FileSystem, path: string, passphrase: string): KeyObject {
  const key = readPem(fileSystem, path);
  if (!key.includes('PRIVATE KEY-----')) throw new Error('it holds no private key in PEM format');
  try {
    return createPrivateKey({ key, passphrase });
  } catch (cause) {
    if (!key.includes('ENCRYPTED')) throw cause;
    throw new Error(`it is encrypted, and tls-key-file-pass is ${passphrase === '' ? 'not set' : 'wrong'}`, { cause });
  }
}

export function readDhParameters(fileSystem: FileSystem, path: string): string {
  const text = readPem(fileSystem, path);
  if (!text.includes('-----BEGIN DH PARAMETERS-----')) throw new Error('it holds no DH parameters in PEM format');
  return text;
}

function readPem(fileSystem: FileSystem, path: string): string {
  return readLines(fileSystem, path).join('\n');
}
