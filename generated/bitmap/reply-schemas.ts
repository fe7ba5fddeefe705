// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['bitcount', { description: 'The number of bits that are 1.', type: 'integer', minimum: 0 }],
  [
    'bitfield',
    {
      description: 'One element for each GET, SET and INCRBY.',
      type: 'array',
      items: {
        oneOf: [
          {
            description: 'The value that GET read, that SET replaced, or that INCRBY left.',
            type: 'integer',
            format: 'int64',
          },
          { description: 'OVERFLOW FAIL prevented the operation.', type: 'null' },
        ],
      },
    },
  ],
  [
    'bitfield_ro',
    { description: 'One element for each GET.', type: 'array', items: { type: 'integer', format: 'int64' } },
  ],
  [
    'bitop',
    { description: 'The length of the result, which is that of the longest source.', type: 'integer', minimum: 0 },
  ],
  [
    'bitpos',
    { description: 'Its offset from the start of the string, or -1 if there is none.', type: 'integer', minimum: -1 },
  ],
  [
    'getbit',
    { description: 'The bit, which is 0 beyond the end of the string.', type: 'integer', minimum: 0, maximum: 1 },
  ],
  ['setbit', { description: 'The bit that was there before.', type: 'integer', minimum: 0, maximum: 1 }],
];
