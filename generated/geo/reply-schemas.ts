// Generated from commands/geo/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  [
    'geoadd',
    { description: 'How many members were added, and with CH also those that moved.', type: 'integer', minimum: 0 },
  ],
  [
    'geodist',
    {
      oneOf: [
        {
          description: 'The distance, in metres unless a unit is given.',
          type: 'string',
          pattern: '^[0-9]+\\.[0-9]{4}$',
        },
        { description: 'The key or a member is missing.', type: 'null' },
      ],
    },
  ],
  [
    'geohash',
    {
      description: 'One element for each member.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'Eleven characters.', type: 'string' },
          { description: 'The member is missing.', type: 'null' },
        ],
      },
    },
  ],
  [
    'geopos',
    {
      description: 'One element for each member.',
      type: 'array',
      items: {
        oneOf: [
          {
            type: 'array',
            minItems: 2,
            maxItems: 2,
            items: [
              { description: 'The longitude.', type: 'number' },
              { description: 'The latitude.', type: 'number' },
            ],
          },
          { description: 'The member is missing.', type: 'null', resp2: 'null-array' },
        ],
      },
    },
  ],
  [
    'georadius',
    {
      anyOf: [
        {
          description: 'The members found.',
          when: { none: ['withcoord', 'withdist', 'withhash', 'store'] },
          type: 'array',
          items: { type: 'string' },
        },
        {
          description: 'Each member found, then its distance, score and position as asked for.',
          when: { any: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 4,
            items: [{ description: 'The member.', type: 'string' }],
            additionalItems: {
              oneOf: [
                { description: 'The distance, with WITHDIST.', type: 'string', pattern: '^[0-9]+\\.[0-9]{4}$' },
                { description: 'The score, with WITHHASH.', type: 'integer', format: 'int64' },
                {
                  type: 'array',
                  minItems: 2,
                  maxItems: 2,
                  items: [
                    { description: 'The longitude.', type: 'number' },
                    { description: 'The latitude.', type: 'number' },
                  ],
                },
              ],
            },
          },
        },
        { description: 'How many members were stored.', when: { all: ['store'] }, type: 'integer', minimum: 0 },
      ],
    },
  ],
  [
    'georadius_ro',
    {
      anyOf: [
        {
          description: 'The members found.',
          when: { none: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: { type: 'string' },
        },
        {
          description: 'Each member found, then its distance, score and position as asked for.',
          when: { any: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 4,
            items: [{ description: 'The member.', type: 'string' }],
            additionalItems: {
              oneOf: [
                { description: 'The distance, with WITHDIST.', type: 'string', pattern: '^[0-9]+\\.[0-9]{4}$' },
                { description: 'The score, with WITHHASH.', type: 'integer', format: 'int64' },
                {
                  type: 'array',
                  minItems: 2,
                  maxItems: 2,
                  items: [
                    { description: 'The longitude.', type: 'number' },
                    { description: 'The latitude.', type: 'number' },
                  ],
                },
              ],
            },
          },
        },
      ],
    },
  ],
  [
    'georadiusbymember',
    {
      anyOf: [
        {
          description: 'The members found.',
          when: { none: ['withcoord', 'withdist', 'withhash', 'store'] },
          type: 'array',
          items: { type: 'string' },
        },
        {
          description: 'Each member found, then its distance, score and position as asked for.',
          when: { any: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 4,
            items: [{ description: 'The member.', type: 'string' }],
            additionalItems: {
              oneOf: [
                { description: 'The distance, with WITHDIST.', type: 'string', pattern: '^[0-9]+\\.[0-9]{4}$' },
                { description: 'The score, with WITHHASH.', type: 'integer', format: 'int64' },
                {
                  type: 'array',
                  minItems: 2,
                  maxItems: 2,
                  items: [
                    { description: 'The longitude.', type: 'number' },
                    { description: 'The latitude.', type: 'number' },
                  ],
                },
              ],
            },
          },
        },
        { description: 'How many members were stored.', when: { all: ['store'] }, type: 'integer', minimum: 0 },
      ],
    },
  ],
  [
    'georadiusbymember_ro',
    {
      anyOf: [
        {
          description: 'The members found.',
          when: { none: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: { type: 'string' },
        },
        {
          description: 'Each member found, then its distance, score and position as asked for.',
          when: { any: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 4,
            items: [{ description: 'The member.', type: 'string' }],
            additionalItems: {
              oneOf: [
                { description: 'The distance, with WITHDIST.', type: 'string', pattern: '^[0-9]+\\.[0-9]{4}$' },
                { description: 'The score, with WITHHASH.', type: 'integer', format: 'int64' },
                {
                  type: 'array',
                  minItems: 2,
                  maxItems: 2,
                  items: [
                    { description: 'The longitude.', type: 'number' },
                    { description: 'The latitude.', type: 'number' },
                  ],
                },
              ],
            },
          },
        },
      ],
    },
  ],
  [
    'geosearch',
    {
      anyOf: [
        {
          description: 'The members found.',
          when: { none: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: { type: 'string' },
        },
        {
          description: 'Each member found, then its distance, score and position as asked for.',
          when: { any: ['withcoord', 'withdist', 'withhash'] },
          type: 'array',
          items: {
            type: 'array',
            minItems: 2,
            maxItems: 4,
            items: [{ description: 'The member.', type: 'string' }],
            additionalItems: {
              oneOf: [
                { description: 'The distance, with WITHDIST.', type: 'string', pattern: '^[0-9]+\\.[0-9]{4}$' },
                { description: 'The score, with WITHHASH.', type: 'integer', format: 'int64' },
                {
                  type: 'array',
                  minItems: 2,
                  maxItems: 2,
                  items: [
                    { description: 'The longitude.', type: 'number' },
                    { description: 'The latitude.', type: 'number' },
                  ],
                },
              ],
            },
          },
        },
      ],
    },
  ],
  ['geosearchstore', { description: 'How many members were stored.', type: 'integer', minimum: 0 }],
];
