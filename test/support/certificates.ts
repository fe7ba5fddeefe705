import { generateKeyPairSync, randomBytes, sign, X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchDirectory } from './scratch-directory.ts';
import { freePort } from './servers.ts';

// Node reads certificates but cannot make them, so this writes the little DER that one needs.

function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts) => der(0x30, ...parts);
const oid = (hex) => der(6, Buffer.from(hex, 'hex'));
const commonName = (name) => sequence(der(0x31, sequence(oid('550403'), der(12, name))));
const daysFromNow = (days) =>
  der(23, new Date(Date.now() + days * 864e5).toISOString().replace(/^..|[-:T]|\.\d+/g, ''));

const ECDSA_WITH_SHA256 = sequence(oid('2a8648ce3d040302'));
const IS_AUTHORITY = sequence(oid('551d13'), der(4, sequence(der(1, [0xff]))));
const FOR_LOOPBACK = sequence(oid('551d11'), der(4, sequence(der(0x87, [127, 0, 0, 1]))));

/** A certificate for 127.0.0.1 and its key, in PEM. Without an issuer it is an authority that signs itself. */
export function issue(name, issuer = undefined, { daysLeft = 1, isAuthority = issuer === undefined } = {}) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const content = sequence(
    der(0xa0, der(2, [2])),
    der(2, [1], randomBytes(8)),
    ECDSA_WITH_SHA256,
    commonName(issuer?.name ?? name),
    sequence(daysFromNow(-2), daysFromNow(daysLeft)),
    commonName(name),
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(isAuthority ? IS_AUTHORITY : FOR_LOOPBACK)),
  );
  const signature = der(3, [0], sign('sha256', content, issuer?.key ?? privateKey));
  const cert = new X509Certificate(sequence(content, ECDSA_WITH_SHA256, signature)).toString();
  return { name, cert, key: privateKey.export({ type: 'pkcs8', format: 'pem' }) };
}

/** An authority, a server and a client that it vouches for, and the directives of that server. */
export async function tlsSetup() {
  const dir = scratchDirectory();
  const authority = issue('authority');
  const [server, client] = [issue('server', authority), issue('client', authority)];
  const write = (name, content) => {
    writeFileSync(join(dir, name), content);
    return join(dir, name);
  };
  const directives = {
    'tls-port': await freePort(),
    'tls-cert-file': write('server.crt', server.cert),
    'tls-key-file': write('server.key', server.key),
    'tls-ca-cert-file': write('ca.crt', authority.cert),
  };
  return { dir, authority, server, client, write, directives };
}
