// Generated from commands/generic/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  [
    'copy',
    {
      oneOf: [
        { description: 'It was copied.', const: 1 },
        { description: 'The source is missing or the destination exists.', const: 0 },
      ],
    },
  ],
  ['del', { description: 'How many of the keys existed.', type: 'integer', minimum: 0 }],
  [
    'dump',
    {
      oneOf: [
        { description: 'The value in the RDB format, with a version and a checksum.', type: 'string' },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  ['exists', { description: 'A key named twice counts twice.', type: 'integer', minimum: 0 }],
  [
    'expire',
    {
      oneOf: [
        { description: 'The expiry was set, or the key was deleted because that time has passed.', const: 1 },
        { description: 'The key is missing or the condition does not hold.', const: 0 },
      ],
    },
  ],
  [
    'expireat',
    {
      oneOf: [
        { description: 'The expiry was set, or the key was deleted because that time has passed.', const: 1 },
        { description: 'The key is missing or the condition does not hold.', const: 0 },
      ],
    },
  ],
  [
    'expiretime',
    {
      oneOf: [
        { description: 'Unix time in seconds, rounded to the nearest.', type: 'integer', format: 'int64', minimum: 0 },
        { description: 'The key does not expire.', const: -1 },
        { description: 'The key does not exist.', const: -2 },
      ],
    },
  ],
  ['keys', { description: 'The keys, in no particular order.', type: 'array', items: { type: 'string' } }],
  [
    'migrate',
    {
      oneOf: [
        { const: 'OK', wire: 'status' },
        { description: 'None of the keys exists.', const: 'NOKEY', wire: 'status' },
      ],
    },
  ],
  [
    'move',
    {
      oneOf: [
        { description: 'It was moved.', const: 1 },
        { description: 'The key is missing here or exists there.', const: 0 },
      ],
    },
  ],
  [
    'object|encoding',
    {
      oneOf: [
        { description: 'The name.', type: 'string' },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'object|freq',
    {
      oneOf: [
        { description: 'The count.', type: 'integer', minimum: 0 },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  ['object|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  [
    'object|idletime',
    {
      oneOf: [
        { description: 'Seconds.', type: 'integer', minimum: 0 },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'object|refcount',
    {
      oneOf: [
        { description: 'The number.', type: 'integer', minimum: 0 },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'persist',
    {
      oneOf: [
        { description: 'The expiry was removed.', const: 1 },
        { description: 'The key is missing or has no expiry.', const: 0 },
      ],
    },
  ],
  [
    'pexpire',
    {
      oneOf: [
        { description: 'The expiry was set, or the key was deleted because that time has passed.', const: 1 },
        { description: 'The key is missing or the condition does not hold.', const: 0 },
      ],
    },
  ],
  [
    'pexpireat',
    {
      oneOf: [
        { description: 'The expiry was set, or the key was deleted because that time has passed.', const: 1 },
        { description: 'The key is missing or the condition does not hold.', const: 0 },
      ],
    },
  ],
  [
    'pexpiretime',
    {
      oneOf: [
        { description: 'Unix time in milliseconds.', type: 'integer', format: 'int64', minimum: 0 },
        { description: 'The key does not expire.', const: -1 },
        { description: 'The key does not exist.', const: -2 },
      ],
    },
  ],
  [
    'pttl',
    {
      oneOf: [
        { description: 'Milliseconds.', type: 'integer', format: 'int64', minimum: 0 },
        { description: 'The key does not expire.', const: -1 },
        { description: 'The key does not exist.', const: -2 },
      ],
    },
  ],
  [
    'randomkey',
    {
      oneOf: [
        { description: 'A key.', type: 'string' },
        { description: 'The database is empty.', type: 'null' },
      ],
    },
  ],
  ['rename', { const: 'OK', wire: 'status' }],
  [
    'renamenx',
    {
      oneOf: [
        { description: 'It was renamed.', const: 1 },
        { description: 'The name is taken.', const: 0 },
      ],
    },
  ],
  ['restore', { const: 'OK', wire: 'status' }],
  [
    'scan',
    {
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: [
        { description: 'The next cursor; 0 when the walk is over.', type: 'string', pattern: '^\\d+$' },
        { description: 'Keys.', type: 'array', items: { type: 'string' } },
      ],
    },
  ],
  [
    'sort',
    {
      oneOf: [
        {
          description: 'The sorted elements.',
          when: { none: ['destination'] },
          type: 'array',
          items: { oneOf: [{ type: 'string' }, { description: 'A GET pattern found nothing.', type: 'null' }] },
        },
        { description: 'The length of the stored list.', when: { all: ['destination'] }, type: 'integer', minimum: 0 },
      ],
    },
  ],
  [
    'sort_ro',
    {
      description: 'The sorted elements.',
      type: 'array',
      items: { oneOf: [{ type: 'string' }, { description: 'A GET pattern found nothing.', type: 'null' }] },
    },
  ],
  ['touch', { description: 'How many of the keys exist.', type: 'integer', minimum: 0 }],
  [
    'ttl',
    {
      oneOf: [
        { description: 'Seconds, rounded to the nearest.', type: 'integer', format: 'int64', minimum: 0 },
        { description: 'The key does not expire.', const: -1 },
        { description: 'The key does not exist.', const: -2 },
      ],
    },
  ],
  [
    'type',
    {
      description: '`string`, `list`, `set`, `zset`, `hash` or `stream`; `none` for a missing key.',
      type: 'string',
      wire: 'status',
    },
  ],
  ['unlink', { description: 'How many of the keys existed.', type: 'integer', minimum: 0 }],
  [
    'wait',
    {
      description: 'How many replicas have them, which is fewer than asked for if the time ran out.',
      type: 'integer',
      minimum: 0,
    },
  ],
  [
    'waitaof',
    {
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: [
        { type: 'integer', minimum: 0, maximum: 1, description: 'Whether this server has synced them.' },
        { description: 'How many replicas have.', type: 'integer', minimum: 0 },
      ],
    },
  ],
];
