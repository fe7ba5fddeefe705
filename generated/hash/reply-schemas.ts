// Generated from commands/hash/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['hdel', { description: 'How many of the fields existed.', type: 'integer', minimum: 0 }],
  [
    'hexists',
    {
      oneOf: [
        { description: 'It has.', const: 1 },
        { description: 'The key or the field does not exist.', const: 0 },
      ],
    },
  ],
  [
    'hexpire',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The field was deleted, because that time has passed.', const: 2 },
          { description: 'The expiry was set.', const: 1 },
          { description: 'The condition does not hold.', const: 0 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hexpireat',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The field was deleted, because that time has passed.', const: 2 },
          { description: 'The expiry was set.', const: 1 },
          { description: 'The condition does not hold.', const: 0 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hexpiretime',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'Unix time in seconds, rounded up.', type: 'integer', minimum: 0 },
          { description: 'The field does not expire.', const: -1 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hget',
    {
      oneOf: [
        { description: 'The value.', type: 'string' },
        { description: 'The key or the field does not exist.', type: 'null' },
      ],
    },
  ],
  ['hgetall', { description: 'The value of each field.', type: 'object', additionalProperties: { type: 'string' } }],
  ['hincrby', { description: 'The number afterwards.', type: 'integer', format: 'int64' }],
  ['hincrbyfloat', { description: 'The number afterwards.', type: 'string' }],
  ['hkeys', { description: 'The fields.', type: 'array', items: { type: 'string' } }],
  ['hlen', { description: 'The count, or 0 if the key does not exist.', type: 'integer', minimum: 0 }],
  [
    'hmget',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The value.', type: 'string' },
          { description: 'The key or the field does not exist.', type: 'null' },
        ],
      },
      minItems: 1,
    },
  ],
  ['hmset', { const: 'OK', wire: 'status' }],
  [
    'hpersist',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The expiry was removed.', const: 1 },
          { description: 'The field does not expire.', const: -1 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hpexpire',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The field was deleted, because that time has passed.', const: 2 },
          { description: 'The expiry was set.', const: 1 },
          { description: 'The condition does not hold.', const: 0 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hpexpireat',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The field was deleted, because that time has passed.', const: 2 },
          { description: 'The expiry was set.', const: 1 },
          { description: 'The condition does not hold.', const: 0 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hpexpiretime',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'Unix time in milliseconds.', type: 'integer', minimum: 0 },
          { description: 'The field does not expire.', const: -1 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hpttl',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'Milliseconds.', type: 'integer', minimum: 0 },
          { description: 'The field does not expire.', const: -1 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'hrandfield',
    {
      anyOf: [
        { description: 'A field.', when: { none: ['count'] }, type: 'string' },
        { description: 'The key does not exist.', when: { none: ['count'] }, type: 'null' },
        {
          description: 'Fields.',
          when: { all: ['count'], none: ['withvalues'] },
          type: 'array',
          items: { type: 'string' },
        },
        {
          description: 'Fields with their values.',
          when: { all: ['withvalues'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'A field.', type: 'string' },
              { description: 'Its value.', type: 'string' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  [
    'hscan',
    {
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: [
        { description: 'The next cursor; 0 when the walk is over.', type: 'string', pattern: '^\\d+$' },
        {
          description: 'Fields, each followed by its value unless NOVALUES is given.',
          type: 'array',
          items: { type: 'string' },
        },
      ],
    },
  ],
  ['hset', { description: 'How many of the fields are new.', type: 'integer', minimum: 0 }],
  [
    'hsetnx',
    {
      oneOf: [
        { description: 'It was set.', const: 1 },
        { description: 'The field exists.', const: 0 },
      ],
    },
  ],
  ['hstrlen', { description: 'The length, or 0 if the key or the field does not exist.', type: 'integer', minimum: 0 }],
  [
    'httl',
    {
      description: 'One element for each field.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'Seconds, rounded up.', type: 'integer', minimum: 0 },
          { description: 'The field does not expire.', const: -1 },
          { description: 'The key or the field does not exist.', const: -2 },
        ],
      },
      minItems: 1,
    },
  ],
  ['hvals', { description: 'The values.', type: 'array', items: { type: 'string' } }],
];
