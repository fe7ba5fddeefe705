// Generated from commands/connection/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['auth', { const: 'OK', wire: 'status' }],
  ['client|caching', { const: 'OK', wire: 'status' }],
  [
    'client|getname',
    {
      oneOf: [
        { description: 'The name.', type: 'string' },
        { description: 'It has none.', type: 'null' },
      ],
    },
  ],
  [
    'client|getredir',
    {
      oneOf: [
        { description: 'Tracking is off.', const: -1 },
        { description: 'They come to this connection.', const: 0 },
        { description: 'The ID of the connection that gets them.', type: 'integer', minimum: 1 },
      ],
    },
  ],
  ['client|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  [
    'client|id',
    { description: 'A number that no other connection to this server has had.', type: 'integer', minimum: 0 },
  ],
  ['client|info', { description: 'One line of `name=value` fields.', type: 'string', wire: 'verbatim' }],
  [
    'client|kill',
    {
      oneOf: [
        {
          description: 'The connection with that address was closed.',
          when: { all: ['address'] },
          const: 'OK',
          wire: 'status',
        },
        { description: 'How many connections were closed.', when: { none: ['address'] }, type: 'integer', minimum: 0 },
      ],
    },
  ],
  [
    'client|list',
    { description: 'One line of `name=value` fields for each connection.', type: 'string', wire: 'verbatim' },
  ],
  ['client|no-evict', { const: 'OK', wire: 'status' }],
  ['client|no-touch', { const: 'OK', wire: 'status' }],
  ['client|pause', { const: 'OK', wire: 'status' }],
  [
    'client|reply',
    {
      description: 'With OFF and SKIP there is no reply, except inside a transaction.',
      const: 'OK',
      wire: 'status',
      repeated: true,
    },
  ],
  ['client|setinfo', { const: 'OK', wire: 'status' }],
  ['client|setname', { const: 'OK', wire: 'status' }],
  ['client|tracking', { const: 'OK', wire: 'status' }],
  [
    'client|trackinginfo',
    {
      type: 'object',
      additionalProperties: false,
      required: ['flags', 'redirect', 'prefixes'],
      properties: {
        flags: {
          type: 'array',
          wire: 'set',
          items: {
            enum: ['on', 'off', 'bcast', 'optin', 'optout', 'caching-yes', 'caching-no', 'noloop', 'broken_redirect'],
          },
        },
        redirect: {
          oneOf: [
            { description: 'Tracking is off.', const: -1 },
            { description: 'They come to this connection.', const: 0 },
            { description: 'The ID of the connection that gets them.', type: 'integer', minimum: 1 },
          ],
        },
        prefixes: { description: 'The prefixes of BCAST mode.', type: 'array', items: { type: 'string' } },
      },
    },
  ],
  [
    'client|unblock',
    {
      oneOf: [
        { description: 'It was unblocked.', const: 1 },
        { description: 'It was not blocked.', const: 0 },
      ],
    },
  ],
  ['client|unpause', { const: 'OK', wire: 'status' }],
  ['echo', { description: 'The message.', type: 'string' }],
  [
    'hello',
    {
      type: 'object',
      additionalProperties: false,
      required: ['server', 'version', 'proto', 'id', 'mode', 'role', 'modules'],
      properties: {
        server: { type: 'string' },
        version: { type: 'string' },
        proto: { enum: [2, 3] },
        id: { type: 'integer', minimum: 0 },
        mode: { type: 'string' },
        role: { type: 'string' },
        modules: {
          type: 'array',
          items: {
            type: 'object',
            additionalProperties: false,
            required: ['name', 'ver', 'path', 'args'],
            properties: {
              name: { type: 'string' },
              ver: { type: 'integer' },
              path: { type: 'string' },
              args: { type: 'array', items: { type: 'string' } },
            },
          },
        },
      },
    },
  ],
  [
    'ping',
    {
      anyOf: [
        { when: { none: ['message'] }, const: 'PONG', wire: 'status' },
        { description: 'The message.', when: { all: ['message'] }, type: 'string' },
        {
          description: 'On a RESP2 connection that has subscriptions.',
          type: 'array',
          minItems: 2,
          maxItems: 2,
          items: [{ const: 'pong' }, { type: 'string' }],
        },
      ],
    },
  ],
  ['quit', { const: 'OK', wire: 'status' }],
  ['reset', { const: 'RESET', wire: 'status' }],
  ['select', { const: 'OK', wire: 'status' }],
];
