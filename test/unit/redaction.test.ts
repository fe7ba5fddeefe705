import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { redactRequest } from '../../src/core/engine/commands/redaction.ts';

const argvOf = (line) => line.split(' ').map(Bytes.from);

test.each([
  ['auth pw', 'auth #'],
  ['AUTH user pw surplus', 'AUTH # # #'],
  ['HELLO 3 SETNAME auth auth user pw SETNAME n', 'HELLO 3 SETNAME auth auth # # SETNAME n'],
  ['HELLO AUTH pw', 'HELLO AUTH #'],
  ['MIGRATE h 1 auth 0 5 COPY AUTH pw', 'MIGRATE h 1 auth 0 5 COPY AUTH #'],
  ['MIGRATE h 1 k 0 5 AUTH2 user keys KEYS auth k', 'MIGRATE h 1 k 0 5 AUTH2 # # KEYS auth k'],
  ['acl setuser user on >pw', 'acl setuser # # #'],
  ['CONFIG SET timeout 1 RequirePass pw masterauth pw', 'CONFIG SET timeout 1 RequirePass # masterauth #'],
  ['CONFIG SET timeout tls-key-file-pass pw', 'CONFIG SET timeout tls-key-file-pass #'],
])('%s', (request, expected) => {
  expect(redactRequest(argvOf(request)).join(' ')).toBe(expected.replaceAll('#', '(redacted)'));
});

test.each(['SET auth pw', 'CONFIG', 'CONFIG GET requirepass port', 'HELLO 3', 'ACL WHOAMI'])(
  '%s is kept',
  (request) => {
    const argv = argvOf(request);
    expect(redactRequest(argv)).toBe(argv);
  },
);
