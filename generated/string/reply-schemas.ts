// Generated from commands/string/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['append', { description: 'The length of the string afterwards.', type: 'integer', minimum: 0 }],
  ['decr', { description: 'The number afterwards.', type: 'integer', format: 'int64' }],
  ['decrby', { description: 'The number afterwards.', type: 'integer', format: 'int64' }],
  [
    'get',
    {
      oneOf: [
        { description: 'The value.', type: 'string' },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'getdel',
    {
      oneOf: [
        { description: 'The value.', type: 'string' },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'getex',
    {
      oneOf: [
        { description: 'The value.', type: 'string' },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  ['getrange', { description: 'The bytes in the range, which may be none.', type: 'string' }],
  [
    'getset',
    {
      oneOf: [
        { description: 'The previous value.', type: 'string' },
        { description: 'The key did not exist.', type: 'null' },
      ],
    },
  ],
  ['incr', { description: 'The number afterwards.', type: 'integer', format: 'int64' }],
  ['incrby', { description: 'The number afterwards.', type: 'integer', format: 'int64' }],
  ['incrbyfloat', { description: 'The number afterwards.', type: 'string' }],
  [
    'lcs',
    {
      oneOf: [
        { description: 'The subsequence.', when: { none: ['len', 'idx'] }, type: 'string' },
        { description: 'Its length.', when: { all: ['len'] }, type: 'integer', minimum: 0 },
        {
          description: 'Where its runs lie in each string, last run first.',
          when: { all: ['idx'] },
          type: 'object',
          additionalProperties: false,
          required: ['matches', 'len'],
          properties: {
            matches: {
              type: 'array',
              items: {
                type: 'array',
                minItems: 2,
                maxItems: 3,
                items: [
                  {
                    type: 'array',
                    minItems: 2,
                    maxItems: 2,
                    items: [
                      { description: 'The first offset.', type: 'integer', minimum: 0 },
                      { description: 'The last offset.', type: 'integer', minimum: 0 },
                    ],
                  },
                  {
                    type: 'array',
                    minItems: 2,
                    maxItems: 2,
                    items: [
                      { description: 'The first offset.', type: 'integer', minimum: 0 },
                      { description: 'The last offset.', type: 'integer', minimum: 0 },
                    ],
                  },
                  { description: 'The length of the run, with WITHMATCHLEN.', type: 'integer', minimum: 0 },
                ],
              },
            },
            len: { type: 'integer', minimum: 0 },
          },
        },
      ],
    },
  ],
  [
    'mget',
    {
      description: 'One element for each key.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The value.', type: 'string' },
          { description: 'The key is missing or holds another type.', type: 'null' },
        ],
      },
      minItems: 1,
    },
  ],
  ['mset', { const: 'OK', wire: 'status' }],
  [
    'msetnx',
    {
      oneOf: [
        { description: 'All were set.', const: 1 },
        { description: 'None was set, because one exists.', const: 0 },
      ],
    },
  ],
  ['psetex', { const: 'OK', wire: 'status' }],
  [
    'set',
    {
      anyOf: [
        { description: 'It was set.', when: { none: ['get'] }, const: 'OK', wire: 'status' },
        { description: 'NX or XX kept it from being set.', when: { any: ['nx', 'xx'], none: ['get'] }, type: 'null' },
        { description: 'The previous value.', when: { all: ['get'] }, type: 'string' },
        { description: 'There was no previous value.', when: { all: ['get'] }, type: 'null' },
      ],
    },
  ],
  ['setex', { const: 'OK', wire: 'status' }],
  [
    'setnx',
    {
      oneOf: [
        { description: 'It was set.', const: 1 },
        { description: 'The key exists.', const: 0 },
      ],
    },
  ],
  ['setrange', { description: 'The length of the string afterwards.', type: 'integer', minimum: 0 }],
  ['strlen', { description: 'The length, or 0 if the key does not exist.', type: 'integer', minimum: 0 }],
  ['substr', { description: 'The bytes in the range, which may be none.', type: 'string' }],
];
