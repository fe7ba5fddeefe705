// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  [
    'psubscribe',
    {
      description: 'One for each name.',
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: [
        { const: 'psubscribe' },
        { type: 'string' },
        {
          description: 'How many subscriptions the connection then has, apart from shard channels.',
          type: 'integer',
          minimum: 0,
        },
      ],
      wire: 'push',
      repeated: true,
    },
  ],
  ['publish', { description: 'How many subscriptions received it.', type: 'integer', minimum: 0 }],
  ['pubsub|channels', { type: 'array', items: { type: 'string' } }],
  ['pubsub|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['pubsub|numpat', { type: 'integer', minimum: 0 }],
  [
    'pubsub|numsub',
    {
      description: 'Each name followed by its count.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'A name.', type: 'string' },
          { description: 'Its subscribers.', type: 'integer', minimum: 0 },
        ],
      },
    },
  ],
  ['pubsub|shardchannels', { type: 'array', items: { type: 'string' } }],
  [
    'pubsub|shardnumsub',
    {
      description: 'Each name followed by its count.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'A name.', type: 'string' },
          { description: 'Its subscribers.', type: 'integer', minimum: 0 },
        ],
      },
    },
  ],
  [
    'punsubscribe',
    {
      description: 'One for each name.',
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: [
        { const: 'punsubscribe' },
        { oneOf: [{ type: 'string' }, { description: 'There was none to leave.', type: 'null' }] },
        {
          description: 'How many subscriptions the connection then has, apart from shard channels.',
          type: 'integer',
          minimum: 0,
        },
      ],
      wire: 'push',
      repeated: true,
    },
  ],
  ['spublish', { description: 'How many subscriptions received it.', type: 'integer', minimum: 0 }],
  [
    'ssubscribe',
    {
      description: 'One for each name.',
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: [
        { const: 'ssubscribe' },
        { type: 'string' },
        {
          description: 'How many subscriptions the connection then has to shard channels.',
          type: 'integer',
          minimum: 0,
        },
      ],
      wire: 'push',
      repeated: true,
    },
  ],
  [
    'subscribe',
    {
      description: 'One for each name.',
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: [
        { const: 'subscribe' },
        { type: 'string' },
        {
          description: 'How many subscriptions the connection then has, apart from shard channels.',
          type: 'integer',
          minimum: 0,
        },
      ],
      wire: 'push',
      repeated: true,
    },
  ],
  [
    'sunsubscribe',
    {
      description: 'One for each name.',
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: [
        { const: 'sunsubscribe' },
        { oneOf: [{ type: 'string' }, { description: 'There was none to leave.', type: 'null' }] },
        {
          description: 'How many subscriptions the connection then has to shard channels.',
          type: 'integer',
          minimum: 0,
        },
      ],
      wire: 'push',
      repeated: true,
    },
  ],
  [
    'unsubscribe',
    {
      description: 'One for each name.',
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: [
        { const: 'unsubscribe' },
        { oneOf: [{ type: 'string' }, { description: 'There was none to leave.', type: 'null' }] },
        {
          description: 'How many subscriptions the connection then has, apart from shard channels.',
          type: 'integer',
          minimum: 0,
        },
      ],
      wire: 'push',
      repeated: true,
    },
  ],
];
