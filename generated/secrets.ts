// Generated from commands/ by `make generate`. Do not edit.

import type { SecretRule } from '../src/core/engine/commands/secret-rule.ts';

/** By the command's full name. */
export const SECRET_RULES: ReadonlyMap<string, SecretRule> = new Map<string, SecretRule>([
  ['acl|deluser', { request: { kind: 'words', from: 2 } }],
  ['acl|genpass', { reply: 'whole' }],
  ['acl|getuser', { request: { kind: 'words', from: 2 }, reply: 'password-hashes' }],
  ['acl|list', { reply: 'password-hashes' }],
  ['acl|setuser', { request: { kind: 'words', from: 2 } }],
  ['auth', { request: { kind: 'words', from: 1 } }],
  ['config|get', { reply: 'settings' }],
  ['config|set', { request: { kind: 'settings', from: 2 } }],
  [
    'hello',
    {
      request: {
        kind: 'options',
        from: 1,
        options: [
          { token: 'AUTH', valueCount: 2, isSecret: true },
          { token: 'SETNAME', valueCount: 1 },
        ],
      },
    },
  ],
  [
    'migrate',
    {
      request: {
        kind: 'options',
        from: 4,
        options: [
          { token: 'COPY', valueCount: 0 },
          { token: 'REPLACE', valueCount: 0 },
          { token: 'AUTH', valueCount: 1, isSecret: true },
          { token: 'AUTH2', valueCount: 2, isSecret: true },
          { token: 'KEYS', valueCount: 0, takesRest: true },
        ],
      },
    },
  ],
]);
