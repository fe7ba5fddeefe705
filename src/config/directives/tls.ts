import { noEffect, notBuilt, SENSITIVE } from '../directive.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { integer, NATURAL_INT, PORT } from '../syntax/numbers.ts';
import { text } from '../syntax/strings.ts';

export const TLS = {
  ...notBuilt('TLS', { 'tls-port': integer(0, PORT), 'tls-cluster': yesNo(false), 'tls-replication': yesNo(false) }),
  ...noEffect({
    'tls-auth-clients': oneOf('yes', ['no', 'yes', 'optional']),
    'tls-cert-file': text(''),
    'tls-key-file': text(''),
    'tls-key-file-pass': text('', SENSITIVE),
    'tls-client-cert-file': text(''),
    'tls-client-key-file': text(''),
    'tls-client-key-file-pass': text('', SENSITIVE),
    'tls-dh-params-file': text(''),
    'tls-ca-cert-file': text(''),
    'tls-ca-cert-dir': text(''),
    'tls-protocols': text(''),
    'tls-ciphers': text(''),
    'tls-ciphersuites': text(''),
    'tls-prefer-server-ciphers': yesNo(false),
    'tls-session-caching': yesNo(true),
    'tls-session-cache-size': integer(20480, NATURAL_INT),
    'tls-session-cache-timeout': integer(300, NATURAL_INT),
    'max-new-tls-connections-per-cycle': integer(1, [1, 1000]),
  }),
};
