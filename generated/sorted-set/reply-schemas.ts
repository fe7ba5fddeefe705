// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  [
    'bzmpop',
    {
      oneOf: [
        {
          description: 'The key, and the members removed from it with their scores.',
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'Key.', type: 'string' },
            {
              type: 'array',
              items: {
                type: 'array',
                minItems: 2,
                maxItems: 2,
                items: [
                  { description: 'Member.', type: 'string' },
                  { description: 'Score.', type: 'number' },
                ],
              },
              minItems: 1,
            },
          ],
        },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'bzpopmax',
    {
      oneOf: [
        {
          description: 'What was removed, and from where.',
          type: 'array',
          minItems: 3,
          maxItems: 3,
          items: [
            { description: 'Key.', type: 'string' },
            { description: 'Member.', type: 'string' },
            { description: 'Score.', type: 'number' },
          ],
        },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'bzpopmin',
    {
      oneOf: [
        {
          description: 'What was removed, and from where.',
          type: 'array',
          minItems: 3,
          maxItems: 3,
          items: [
            { description: 'Key.', type: 'string' },
            { description: 'Member.', type: 'string' },
            { description: 'Score.', type: 'number' },
          ],
        },
        { description: 'The time ran out.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'zadd',
    {
      anyOf: [
        {
          description: 'How many members were added; with CH, added or changed.',
          when: { none: ['increment'] },
          type: 'integer',
          minimum: 0,
        },
        { description: 'The new score.', when: { all: ['increment'] }, type: 'number' },
        {
          description: 'A condition prevented the increment.',
          when: { all: ['increment'], any: ['nx', 'xx', 'gt', 'lt'] },
          type: 'null',
        },
      ],
    },
  ],
  ['zcard', { description: 'The number of members, or 0 if the key does not exist.', type: 'integer', minimum: 0 }],
  ['zcount', { description: 'How many members are in the range.', type: 'integer', minimum: 0 }],
  [
    'zdiff',
    {
      anyOf: [
        { description: 'The members.', when: { none: ['withscores'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  ['zdiffstore', { description: 'How many members were stored.', type: 'integer', minimum: 0 }],
  ['zincrby', { description: 'The new score.', type: 'number' }],
  [
    'zinter',
    {
      anyOf: [
        { description: 'The members.', when: { none: ['withscores'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  ['zintercard', { description: 'How many there are, up to the limit.', type: 'integer', minimum: 0 }],
  ['zinterstore', { description: 'How many members were stored.', type: 'integer', minimum: 0 }],
  ['zlexcount', { description: 'How many members are in the range.', type: 'integer', minimum: 0 }],
  [
    'zmpop',
    {
      oneOf: [
        {
          description: 'The key, and the members removed from it with their scores.',
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'Key.', type: 'string' },
            {
              type: 'array',
              items: {
                type: 'array',
                minItems: 2,
                maxItems: 2,
                items: [
                  { description: 'Member.', type: 'string' },
                  { description: 'Score.', type: 'number' },
                ],
              },
              minItems: 1,
            },
          ],
        },
        { description: 'None of the keys exists.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'zmscore',
    {
      description: 'One element for each member given.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'The score.', type: 'number' },
          { description: 'The key or the member does not exist.', type: 'null' },
        ],
      },
      minItems: 1,
    },
  ],
  [
    'zpopmax',
    {
      anyOf: [
        {
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'Member.', type: 'string' },
            { description: 'Score.', type: 'number' },
          ],
          description: 'The member and its score.',
          when: { none: ['count'] },
        },
        {
          description: 'The key does not exist.',
          when: { none: ['count'] },
          type: 'array',
          maxItems: 0,
          items: { type: 'string' },
        },
        {
          description: 'The members with their scores.',
          when: { all: ['count'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  [
    'zpopmin',
    {
      anyOf: [
        {
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'Member.', type: 'string' },
            { description: 'Score.', type: 'number' },
          ],
          description: 'The member and its score.',
          when: { none: ['count'] },
        },
        {
          description: 'The key does not exist.',
          when: { none: ['count'] },
          type: 'array',
          maxItems: 0,
          items: { type: 'string' },
        },
        {
          description: 'The members with their scores.',
          when: { all: ['count'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  [
    'zrandmember',
    {
      anyOf: [
        { description: 'A member.', when: { none: ['count'] }, type: 'string' },
        { description: 'The key does not exist.', when: { none: ['count'] }, type: 'null' },
        {
          description: 'Different members, or with a negative count ones that may repeat.',
          when: { all: ['count'], none: ['withscores'] },
          type: 'array',
          items: { type: 'string' },
        },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  [
    'zrange',
    {
      anyOf: [
        { description: 'The members.', when: { none: ['withscores'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  ['zrangebylex', { description: 'The members.', type: 'array', items: { type: 'string' } }],
  [
    'zrangebyscore',
    {
      anyOf: [
        { description: 'The members.', when: { none: ['withscores'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  ['zrangestore', { description: 'How many members were stored.', type: 'integer', minimum: 0 }],
  [
    'zrank',
    {
      anyOf: [
        { description: 'The rank.', when: { none: ['withscore'] }, type: 'integer', minimum: 0 },
        { description: 'The key or the member does not exist.', when: { none: ['withscore'] }, type: 'null' },
        {
          description: 'The rank and the score.',
          when: { all: ['withscore'] },
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'Rank.', type: 'integer', minimum: 0 },
            { description: 'Score.', type: 'number' },
          ],
        },
        {
          description: 'The key or the member does not exist.',
          when: { all: ['withscore'] },
          type: 'null',
          resp2: 'null-array',
        },
      ],
    },
  ],
  ['zrem', { description: 'How many members were removed.', type: 'integer', minimum: 0 }],
  ['zremrangebylex', { description: 'How many members were removed.', type: 'integer', minimum: 0 }],
  ['zremrangebyrank', { description: 'How many members were removed.', type: 'integer', minimum: 0 }],
  ['zremrangebyscore', { description: 'How many members were removed.', type: 'integer', minimum: 0 }],
  [
    'zrevrange',
    {
      anyOf: [
        { description: 'The members.', when: { none: ['withscores'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  ['zrevrangebylex', { description: 'The members.', type: 'array', items: { type: 'string' } }],
  [
    'zrevrangebyscore',
    {
      anyOf: [
        { description: 'The members.', when: { none: ['withscores'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  [
    'zrevrank',
    {
      anyOf: [
        { description: 'The rank.', when: { none: ['withscore'] }, type: 'integer', minimum: 0 },
        { description: 'The key or the member does not exist.', when: { none: ['withscore'] }, type: 'null' },
        {
          description: 'The rank and the score.',
          when: { all: ['withscore'] },
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [
            { description: 'Rank.', type: 'integer', minimum: 0 },
            { description: 'Score.', type: 'number' },
          ],
        },
        {
          description: 'The key or the member does not exist.',
          when: { all: ['withscore'] },
          type: 'null',
          resp2: 'null-array',
        },
      ],
    },
  ],
  [
    'zscan',
    {
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: [
        { description: 'The next cursor; 0 when the walk is over.', type: 'string', pattern: '^\\d+$' },
        { description: 'Each member, followed by its score.', type: 'array', items: { type: 'string' } },
      ],
    },
  ],
  [
    'zscore',
    {
      oneOf: [
        { description: 'The score.', type: 'number' },
        { description: 'The key or the member does not exist.', type: 'null' },
      ],
    },
  ],
  [
    'zunion',
    {
      anyOf: [
        { description: 'The members.', when: { none: ['withscores'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The members with their scores.',
          when: { all: ['withscores'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'Member.', type: 'string' },
              { description: 'Score.', type: 'number' },
            ],
          },
          resp2: 'flat',
        },
      ],
    },
  ],
  ['zunionstore', { description: 'How many members were stored.', type: 'integer', minimum: 0 }],
];
