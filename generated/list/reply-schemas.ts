// Generated from commands/list/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  [
    'blmove',
    {
      anyOf: [
        { description: 'The element.', type: 'string' },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
        { description: 'The source does not exist, and a transaction or script cannot wait.', type: 'null' },
      ],
    },
  ],
  [
    'blmpop',
    {
      oneOf: [
        {
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'The key.', type: 'string' },
            {
              description: 'The elements, in the order they were taken.',
              type: 'array',
              items: { type: 'string' },
              minItems: 1,
            },
          ],
        },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'blpop',
    {
      oneOf: [
        {
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'The key.', type: 'string' },
            { description: 'The element.', type: 'string' },
          ],
        },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'brpop',
    {
      oneOf: [
        {
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'The key.', type: 'string' },
            { description: 'The element.', type: 'string' },
          ],
        },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'brpoplpush',
    {
      anyOf: [
        { description: 'The element.', type: 'string' },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
        { description: 'The source does not exist, and a transaction or script cannot wait.', type: 'null' },
      ],
    },
  ],
  [
    'lindex',
    {
      oneOf: [
        { description: 'The element.', type: 'string' },
        { description: 'The key or the index does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'linsert',
    {
      oneOf: [
        { description: 'The length of the list afterwards.', type: 'integer', minimum: 1 },
        { description: 'The key does not exist.', const: 0 },
        { description: 'The pivot is not in the list.', const: -1 },
      ],
    },
  ],
  ['llen', { description: 'The length; 0 for a missing key.', type: 'integer', minimum: 0 }],
  [
    'lmove',
    {
      oneOf: [
        { description: 'The element.', type: 'string' },
        { description: 'The source does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'lmpop',
    {
      oneOf: [
        {
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'The key.', type: 'string' },
            {
              description: 'The elements, in the order they were taken.',
              type: 'array',
              items: { type: 'string' },
              minItems: 1,
            },
          ],
        },
        { description: 'None of the keys exists.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'lpop',
    {
      anyOf: [
        { description: 'The element.', when: { none: ['count'] }, type: 'string' },
        { description: 'The key does not exist.', when: { none: ['count'] }, type: 'null' },
        {
          description: 'The elements, in the order they were taken.',
          when: { all: ['count'] },
          type: 'array',
          items: { type: 'string' },
        },
        { description: 'The key does not exist.', when: { all: ['count'] }, type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'lpos',
    {
      oneOf: [
        { description: 'The index.', when: { none: ['num-matches'] }, type: 'integer', minimum: 0 },
        { description: 'Nothing matches.', when: { none: ['num-matches'] }, type: 'null' },
        {
          description: 'The indexes, in the order they were found.',
          when: { all: ['num-matches'] },
          type: 'array',
          items: { type: 'integer', minimum: 0 },
        },
      ],
    },
  ],
  ['lpush', { description: 'The length of the list afterwards.', type: 'integer', minimum: 1 }],
  ['lpushx', { description: 'The length of the list afterwards; 0 if there is none.', type: 'integer', minimum: 0 }],
  ['lrange', { description: 'The elements, from left to right.', type: 'array', items: { type: 'string' } }],
  ['lrem', { description: 'How many were removed.', type: 'integer', minimum: 0 }],
  ['lset', { const: 'OK', wire: 'status' }],
  ['ltrim', { const: 'OK', wire: 'status' }],
  [
    'rpop',
    {
      anyOf: [
        { description: 'The element.', when: { none: ['count'] }, type: 'string' },
        { description: 'The key does not exist.', when: { none: ['count'] }, type: 'null' },
        {
          description: 'The elements, in the order they were taken.',
          when: { all: ['count'] },
          type: 'array',
          items: { type: 'string' },
        },
        { description: 'The key does not exist.', when: { all: ['count'] }, type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'rpoplpush',
    {
      oneOf: [
        { description: 'The element.', type: 'string' },
        { description: 'The source does not exist.', type: 'null' },
      ],
    },
  ],
  ['rpush', { description: 'The length of the list afterwards.', type: 'integer', minimum: 1 }],
  ['rpushx', { description: 'The length of the list afterwards; 0 if there is none.', type: 'integer', minimum: 0 }],
];
