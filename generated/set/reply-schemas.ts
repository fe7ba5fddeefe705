// Generated from commands/set/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['sadd', { description: 'How many of them were new.', type: 'integer', minimum: 0 }],
  ['scard', { description: 'The count, or 0 if the key does not exist.', type: 'integer', minimum: 0 }],
  ['sdiff', { description: 'The difference.', type: 'array', wire: 'set', items: { type: 'string' } }],
  [
    'sdiffstore',
    { description: 'The size of the result. An empty one deletes the destination.', type: 'integer', minimum: 0 },
  ],
  ['sinter', { description: 'The intersection.', type: 'array', wire: 'set', items: { type: 'string' } }],
  ['sintercard', { description: 'The count, which stops at a limit other than 0.', type: 'integer', minimum: 0 }],
  [
    'sinterstore',
    { description: 'The size of the result. An empty one deletes the destination.', type: 'integer', minimum: 0 },
  ],
  [
    'sismember',
    {
      oneOf: [
        { description: 'It is a member.', const: 1 },
        { description: 'It is no member, or the key does not exist.', const: 0 },
      ],
    },
  ],
  ['smembers', { description: 'The members.', type: 'array', wire: 'set', items: { type: 'string' } }],
  [
    'smismember',
    {
      description: 'One answer for each value.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'It is a member.', const: 1 },
          { description: 'It is no member, or the key does not exist.', const: 0 },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'smove',
    {
      oneOf: [
        { description: 'It was moved.', const: 1 },
        { description: 'It is not in the source.', const: 0 },
      ],
    },
  ],
  [
    'spop',
    {
      oneOf: [
        { description: 'The key does not exist.', when: { none: ['count'] }, type: 'null' },
        { description: 'The member.', when: { none: ['count'] }, type: 'string' },
        {
          description: 'The members.',
          when: { all: ['count'] },
          type: 'array',
          wire: 'set',
          items: { type: 'string' },
        },
      ],
    },
  ],
  [
    'srandmember',
    {
      oneOf: [
        { description: 'The key does not exist.', when: { none: ['count'] }, type: 'null' },
        { description: 'The member.', when: { none: ['count'] }, type: 'string' },
        { description: 'The members.', when: { all: ['count'] }, type: 'array', items: { type: 'string' } },
      ],
    },
  ],
  ['srem', { description: 'How many of them were there.', type: 'integer', minimum: 0 }],
  [
    'sscan',
    {
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: [
        { description: 'The next cursor; 0 when the walk is over.', type: 'string', pattern: '^\\d+$' },
        { description: 'Members.', type: 'array', items: { type: 'string' } },
      ],
    },
  ],
  ['sunion', { description: 'The union.', type: 'array', wire: 'set', items: { type: 'string' } }],
  [
    'sunionstore',
    { description: 'The size of the result. An empty one deletes the destination.', type: 'integer', minimum: 0 },
  ],
];
