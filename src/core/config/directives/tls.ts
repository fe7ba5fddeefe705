import { noEffect, SENSITIVE, working } from '../directive.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { integer, NATURAL_INT, PORT } from '../syntax/numbers.ts';
import { reloadedPath, text } from '../syntax/strings.ts';

/** What a handshake depends on. */
export const TLS_CONTEXT = working({
  'tls-auth-clients': oneOf('yes', ['no', 'yes', 'optional']),
  'tls-cert-file': reloadedPath(),
  'tls-key-file': reloadedPath(),
  'tls-key-file-pass': text('', SENSITIVE),
  'tls-client-cert-file': reloadedPath(),
  'tls-client-key-file': reloadedPath(),
  'tls-client-key-file-pass': text('', SENSITIVE),
  'tls-dh-params-file': reloadedPath(),
  'tls-ca-cert-file': reloadedPath(),
  'tls-ca-cert-dir': reloadedPath(),
  'tls-protocols': text(''),
  'tls-ciphers': text(''),
  'tls-ciphersuites': text(''),
  'tls-prefer-server-ciphers': yesNo(false),
  'tls-session-caching': yesNo(true),
  'tls-session-cache-timeout': integer(300, NATURAL_INT),
});

export const TLS = {
  ...working({ 'tls-port': integer(0, PORT) }),
  ...TLS_CONTEXT,
  ...working({ 'tls-cluster': yesNo(false), 'tls-replication': yesNo(false) }),
  ...noEffect({
    'tls-session-cache-size': integer(20480, NATURAL_INT),
    'max-new-tls-connections-per-cycle': integer(1, [1, 1000]),
  }),
};
