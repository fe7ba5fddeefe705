// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['discard', { const: 'OK', wire: 'status' }],
  [
    'exec',
    {
      oneOf: [
        { description: 'The reply of each queued command.', type: 'array', items: {} },
        { description: 'A watched key changed, so nothing ran.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  ['multi', { const: 'OK', wire: 'status' }],
  ['unwatch', { const: 'OK', wire: 'status' }],
  ['watch', { const: 'OK', wire: 'status' }],
];
