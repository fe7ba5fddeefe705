// Generated from commands/stream/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['xack', { description: 'How many of them were pending.', type: 'integer', minimum: 0 }],
  [
    'xadd',
    {
      oneOf: [
        { description: 'The ID of the entry.', type: 'string', pattern: '^\\d+-\\d+$' },
        { description: 'The stream does not exist.', when: { all: ['nomkstream'] }, type: 'null' },
      ],
    },
  ],
  [
    'xautoclaim',
    {
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: [
        { description: 'Where to go on, or 0-0 at the end of the list.', type: 'string', pattern: '^\\d+-\\d+$' },
        {
          anyOf: [
            {
              description: 'The entries claimed.',
              type: 'array',
              items: {
                type: 'array',
                minItems: 2,
                maxItems: 2,
                items: [
                  { type: 'string', pattern: '^\\d+-\\d+$' },
                  { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
                ],
              },
            },
            {
              description: 'Their IDs, with JUSTID.',
              type: 'array',
              items: { type: 'string', pattern: '^\\d+-\\d+$' },
            },
          ],
        },
        {
          description: 'The IDs taken off the list because their entries are gone.',
          type: 'array',
          items: { type: 'string', pattern: '^\\d+-\\d+$' },
        },
      ],
    },
  ],
  [
    'xclaim',
    {
      anyOf: [
        {
          description: 'The entries claimed.',
          when: { none: ['justid'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { type: 'string', pattern: '^\\d+-\\d+$' },
              { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
            ],
          },
        },
        {
          description: 'Their IDs.',
          when: { all: ['justid'] },
          type: 'array',
          items: { type: 'string', pattern: '^\\d+-\\d+$' },
        },
      ],
    },
  ],
  ['xdel', { description: 'How many of the entries existed.', type: 'integer', minimum: 0 }],
  ['xgroup|create', { const: 'OK', wire: 'status' }],
  [
    'xgroup|createconsumer',
    {
      oneOf: [
        { description: 'It was added.', const: 1 },
        { description: 'It exists.', const: 0 },
      ],
    },
  ],
  ['xgroup|delconsumer', { description: 'How many entries it had pending.', type: 'integer', minimum: 0 }],
  [
    'xgroup|destroy',
    {
      oneOf: [
        { description: 'It was removed.', const: 1 },
        { description: 'There is no such group.', const: 0 },
      ],
    },
  ],
  ['xgroup|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['xgroup|setid', { const: 'OK', wire: 'status' }],
  [
    'xinfo|consumers',
    {
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['name', 'pending', 'idle', 'inactive'],
        properties: {
          name: { type: 'string' },
          pending: { type: 'integer', minimum: 0 },
          idle: { description: 'Milliseconds since it last tried to read or claim.', type: 'integer', minimum: 0 },
          inactive: { description: 'Milliseconds since it last got an entry, or -1.', type: 'integer', minimum: -1 },
        },
      },
    },
  ],
  [
    'xinfo|groups',
    {
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['name', 'consumers', 'pending', 'last-delivered-id', 'entries-read', 'lag'],
        properties: {
          name: { type: 'string' },
          consumers: { type: 'integer', minimum: 0 },
          pending: { type: 'integer', minimum: 0 },
          'last-delivered-id': { type: 'string', pattern: '^\\d+-\\d+$' },
          'entries-read': {
            oneOf: [
              { type: 'integer', format: 'int64' },
              { description: 'It is not known.', type: 'null' },
            ],
          },
          lag: {
            oneOf: [
              { description: 'How many entries the group has yet to read.', type: 'integer', format: 'int64' },
              { description: 'It is not known.', type: 'null' },
            ],
          },
        },
      },
    },
  ],
  ['xinfo|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  [
    'xinfo|stream',
    {
      oneOf: [
        {
          description: 'The summary.',
          when: { none: ['full-block'] },
          type: 'object',
          additionalProperties: false,
          required: [
            'length',
            'radix-tree-keys',
            'radix-tree-nodes',
            'last-generated-id',
            'max-deleted-entry-id',
            'entries-added',
            'recorded-first-entry-id',
            'groups',
            'first-entry',
            'last-entry',
          ],
          properties: {
            length: { type: 'integer', minimum: 0 },
            'radix-tree-keys': { description: 'How many chunks hold the entries.', type: 'integer', minimum: 0 },
            'radix-tree-nodes': {
              description: 'The nodes of the tree of chunks, the chunks included.',
              type: 'integer',
              minimum: 0,
            },
            'last-generated-id': { type: 'string', pattern: '^\\d+-\\d+$' },
            'max-deleted-entry-id': { type: 'string', pattern: '^\\d+-\\d+$' },
            'entries-added': { type: 'integer', format: 'int64', minimum: 0 },
            'recorded-first-entry-id': { type: 'string', pattern: '^\\d+-\\d+$' },
            groups: { type: 'integer', minimum: 0 },
            'first-entry': {
              oneOf: [
                {
                  type: 'array',
                  minItems: 2,
                  maxItems: 2,
                  items: [
                    { type: 'string', pattern: '^\\d+-\\d+$' },
                    { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
                  ],
                },
                { description: 'The stream is empty.', type: 'null' },
              ],
            },
            'last-entry': {
              oneOf: [
                {
                  type: 'array',
                  minItems: 2,
                  maxItems: 2,
                  items: [
                    { type: 'string', pattern: '^\\d+-\\d+$' },
                    { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
                  ],
                },
                { description: 'The stream is empty.', type: 'null' },
              ],
            },
          },
        },
        {
          description: 'The whole state. COUNT limits each list of entries.',
          when: { all: ['full-block'] },
          type: 'object',
          additionalProperties: false,
          required: [
            'length',
            'radix-tree-keys',
            'radix-tree-nodes',
            'last-generated-id',
            'max-deleted-entry-id',
            'entries-added',
            'recorded-first-entry-id',
            'entries',
            'groups',
          ],
          properties: {
            length: { type: 'integer', minimum: 0 },
            'radix-tree-keys': { description: 'How many chunks hold the entries.', type: 'integer', minimum: 0 },
            'radix-tree-nodes': {
              description: 'The nodes of the tree of chunks, the chunks included.',
              type: 'integer',
              minimum: 0,
            },
            'last-generated-id': { type: 'string', pattern: '^\\d+-\\d+$' },
            'max-deleted-entry-id': { type: 'string', pattern: '^\\d+-\\d+$' },
            'entries-added': { type: 'integer', format: 'int64', minimum: 0 },
            'recorded-first-entry-id': { type: 'string', pattern: '^\\d+-\\d+$' },
            entries: {
              type: 'array',
              items: {
                type: 'array',
                minItems: 2,
                maxItems: 2,
                items: [
                  { type: 'string', pattern: '^\\d+-\\d+$' },
                  { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
                ],
              },
            },
            groups: {
              type: 'array',
              items: {
                type: 'object',
                additionalProperties: false,
                required: ['name', 'last-delivered-id', 'entries-read', 'lag', 'pel-count', 'pending', 'consumers'],
                properties: {
                  name: { type: 'string' },
                  'last-delivered-id': { type: 'string', pattern: '^\\d+-\\d+$' },
                  'entries-read': {
                    oneOf: [
                      { type: 'integer', format: 'int64' },
                      { description: 'It is not known.', type: 'null' },
                    ],
                  },
                  lag: {
                    oneOf: [
                      { description: 'How many entries the group has yet to read.', type: 'integer', format: 'int64' },
                      { description: 'It is not known.', type: 'null' },
                    ],
                  },
                  'pel-count': { type: 'integer', minimum: 0 },
                  pending: {
                    type: 'array',
                    items: {
                      type: 'array',
                      minItems: 4,
                      maxItems: 4,
                      items: [
                        { type: 'string', pattern: '^\\d+-\\d+$' },
                        { description: 'Its consumer.', type: 'string' },
                        { description: 'The Unix time in milliseconds of its last delivery.', type: 'integer' },
                        { description: 'How often it was delivered.', type: 'integer', format: 'int64', minimum: 0 },
                      ],
                    },
                  },
                  consumers: {
                    type: 'array',
                    items: {
                      type: 'object',
                      additionalProperties: false,
                      required: ['name', 'seen-time', 'active-time', 'pel-count', 'pending'],
                      properties: {
                        name: { type: 'string' },
                        'seen-time': { type: 'integer' },
                        'active-time': { type: 'integer' },
                        'pel-count': { type: 'integer', minimum: 0 },
                        pending: {
                          type: 'array',
                          items: {
                            type: 'array',
                            minItems: 3,
                            maxItems: 3,
                            items: [
                              { type: 'string', pattern: '^\\d+-\\d+$' },
                              { description: 'The Unix time in milliseconds of its last delivery.', type: 'integer' },
                              {
                                description: 'How often it was delivered.',
                                type: 'integer',
                                format: 'int64',
                                minimum: 0,
                              },
                            ],
                          },
                        },
                      },
                    },
                  },
                },
              },
            },
          },
        },
      ],
    },
  ],
  ['xlen', { description: 'The length, or 0 if the key does not exist.', type: 'integer', minimum: 0 }],
  [
    'xpending',
    {
      anyOf: [
        {
          description: 'The pending entries in the range.',
          when: { all: ['filters'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 4,
            maxItems: 4,
            items: [
              { type: 'string', pattern: '^\\d+-\\d+$' },
              { description: 'Its consumer.', type: 'string' },
              { description: 'Milliseconds since its last delivery.', type: 'integer', minimum: 0 },
              { description: 'How often it was delivered.', type: 'integer', format: 'int64', minimum: 0 },
            ],
          },
        },
        {
          description: 'The summary.',
          when: { none: ['filters'] },
          type: 'array',
          minItems: 4,
          maxItems: 4,
          items: [
            { description: 'How many are pending.', type: 'integer', minimum: 0 },
            { description: 'The least ID.', type: 'string', pattern: '^\\d+-\\d+$' },
            { description: 'The greatest ID.', type: 'string', pattern: '^\\d+-\\d+$' },
            {
              type: 'array',
              items: {
                type: 'array',
                minItems: 2,
                maxItems: 2,
                items: [
                  { description: 'A consumer.', type: 'string' },
                  { description: 'How many it holds.', type: 'string' },
                ],
              },
              minItems: 1,
            },
          ],
        },
        {
          description: 'The summary when nothing is pending.',
          when: { none: ['filters'] },
          type: 'array',
          minItems: 4,
          maxItems: 4,
          items: [{ const: 0 }, { type: 'null' }, { type: 'null' }, { type: 'null', resp2: 'null-array' }],
        },
      ],
    },
  ],
  [
    'xrange',
    {
      oneOf: [
        {
          description: 'The entries in the range.',
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { type: 'string', pattern: '^\\d+-\\d+$' },
              { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
            ],
          },
        },
        { description: 'COUNT is not positive.', when: { all: ['count'] }, type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'xread',
    {
      oneOf: [
        {
          description: 'The streams that have such entries.',
          type: 'object',
          additionalProperties: {
            type: 'array',
            items: {
              type: 'array',
              minItems: 2,
              maxItems: 2,
              items: [
                { type: 'string', pattern: '^\\d+-\\d+$' },
                { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
              ],
            },
            minItems: 1,
          },
          resp2: 'pairs',
        },
        { description: 'None has, or none got any in time.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'xreadgroup',
    {
      oneOf: [
        {
          description: 'The streams with new entries, and all whose history was asked for.',
          type: 'object',
          additionalProperties: {
            type: 'array',
            items: {
              type: 'array',
              minItems: 2,
              maxItems: 2,
              items: [
                { type: 'string', pattern: '^\\d+-\\d+$' },
                {
                  oneOf: [
                    { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
                    { description: 'The entry is pending but was deleted.', type: 'null', resp2: 'null-array' },
                  ],
                },
              ],
            },
          },
          resp2: 'pairs',
        },
        { description: 'No stream has new entries, or none got any in time.', type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  [
    'xrevrange',
    {
      oneOf: [
        {
          description: 'The entries in the range.',
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { type: 'string', pattern: '^\\d+-\\d+$' },
              { description: 'Field names and values in turn.', type: 'array', items: { type: 'string' } },
            ],
          },
        },
        { description: 'COUNT is not positive.', when: { all: ['count'] }, type: 'null', resp2: 'null-array' },
      ],
    },
  ],
  ['xsetid', { const: 'OK', wire: 'status' }],
  ['xtrim', { description: 'How many entries were removed.', type: 'integer', minimum: 0 }],
];
