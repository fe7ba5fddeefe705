// Generated from commands/cluster/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['asking', { const: 'OK', wire: 'status' }],
  ['cluster|addslots', { const: 'OK', wire: 'status' }],
  ['cluster|addslotsrange', { const: 'OK', wire: 'status' }],
  [
    'cluster|bumpepoch',
    {
      description: "`BUMPED` and the node's new epoch, or `STILL` and its old one if that was the greatest.",
      type: 'string',
      wire: 'status',
      pattern: '^(BUMPED|STILL) [0-9]+$',
    },
  ],
  ['cluster|count-failure-reports', { description: 'The number of reports.', type: 'integer', minimum: 0 }],
  ['cluster|countkeysinslot', { description: 'The number of keys.', type: 'integer', minimum: 0 }],
  ['cluster|delslots', { const: 'OK', wire: 'status' }],
  ['cluster|delslotsrange', { const: 'OK', wire: 'status' }],
  ['cluster|failover', { description: 'The failover has begun.', const: 'OK', wire: 'status' }],
  ['cluster|flushslots', { const: 'OK', wire: 'status' }],
  ['cluster|forget', { const: 'OK', wire: 'status' }],
  [
    'cluster|getkeysinslot',
    { description: 'At most `count` keys, in no particular order.', type: 'array', items: { type: 'string' } },
  ],
  ['cluster|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['cluster|info', { description: 'Lines of `field:value`.', type: 'string', wire: 'verbatim' }],
  ['cluster|keyslot', { description: 'The slot.', type: 'integer', minimum: 0, maximum: 16383 }],
  [
    'cluster|links',
    {
      description: 'One element for each connection.',
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['direction', 'node', 'create-time', 'events', 'send-buffer-allocated', 'send-buffer-used'],
        properties: {
          direction: { description: '`to` if this node opened it.', enum: ['to', 'from'] },
          node: { description: "The other node's ID.", type: 'string' },
          'create-time': { description: 'Unix time in milliseconds.', type: 'integer', minimum: 0 },
          events: { description: '`r`, and `w` while there is something to send.', type: 'string' },
          'send-buffer-allocated': { description: 'Bytes.', type: 'integer', minimum: 0 },
          'send-buffer-used': { description: 'Bytes.', type: 'integer', minimum: 0 },
        },
      },
    },
  ],
  ['cluster|meet', { description: 'The handshake has begun.', const: 'OK', wire: 'status' }],
  ['cluster|myid', { description: '40 characters.', type: 'string' }],
  ['cluster|myshardid', { description: '40 characters.', type: 'string' }],
  [
    'cluster|nodes',
    {
      description: 'A line for each node: ID, address, flags, primary, ping and pong times, epoch, link state, slots.',
      type: 'string',
      wire: 'verbatim',
    },
  ],
  [
    'cluster|replicas',
    { description: 'A line of `CLUSTER NODES` for each replica.', type: 'array', items: { type: 'string' } },
  ],
  ['cluster|replicate', { const: 'OK', wire: 'status' }],
  ['cluster|reset', { const: 'OK', wire: 'status' }],
  ['cluster|saveconfig', { const: 'OK', wire: 'status' }],
  ['cluster|set-config-epoch', { const: 'OK', wire: 'status' }],
  ['cluster|setslot', { const: 'OK', wire: 'status' }],
  [
    'cluster|shards',
    {
      description: 'One element for each shard.',
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['slots', 'nodes'],
        properties: {
          slots: {
            description: 'The first and the last slot of each range.',
            type: 'array',
            items: { type: 'integer', minimum: 0 },
          },
          nodes: {
            type: 'array',
            items: {
              type: 'object',
              additionalProperties: false,
              required: ['id', 'ip', 'endpoint', 'role', 'replication-offset', 'health'],
              properties: {
                id: { type: 'string' },
                port: { type: 'integer', minimum: 0 },
                'tls-port': { type: 'integer', minimum: 0 },
                ip: { type: 'string' },
                endpoint: { description: 'What `cluster-preferred-endpoint-type` picks.', type: 'string' },
                hostname: { type: 'string' },
                role: { enum: ['master', 'replica'] },
                'replication-offset': { type: 'integer', minimum: 0 },
                health: { enum: ['fail', 'loading', 'online'] },
              },
            },
          },
        },
      },
    },
  ],
  [
    'cluster|slaves',
    { description: 'A line of `CLUSTER NODES` for each replica.', type: 'array', items: { type: 'string' } },
  ],
  [
    'cluster|slots',
    {
      description: 'One element for each range, in rising order.',
      type: 'array',
      items: {
        type: 'array',
        minItems: 3,
        items: [
          { description: 'The first slot.', type: 'integer', minimum: 0 },
          { description: 'The last slot.', type: 'integer', minimum: 0 },
          {
            description: 'The primary.',
            type: 'array',
            minItems: 4,
            maxItems: 4,
            items: [
              {
                oneOf: [
                  { description: 'The preferred endpoint.', type: 'string' },
                  { description: 'Reach it by the host that this reply came from.', type: 'null' },
                ],
              },
              { description: 'The port.', type: 'integer', minimum: 0 },
              { description: 'The ID.', type: 'string' },
              {
                description: 'Its other addresses.',
                type: 'object',
                additionalProperties: false,
                properties: { ip: { type: 'string' }, hostname: { type: 'string' } },
              },
            ],
          },
        ],
        additionalItems: {
          description: 'A replica.',
          type: 'array',
          minItems: 4,
          maxItems: 4,
          items: [
            {
              oneOf: [
                { description: 'The preferred endpoint.', type: 'string' },
                { description: 'Reach it by the host that this reply came from.', type: 'null' },
              ],
            },
            { description: 'The port.', type: 'integer', minimum: 0 },
            { description: 'The ID.', type: 'string' },
            {
              description: 'Its other addresses.',
              type: 'object',
              additionalProperties: false,
              properties: { ip: { type: 'string' }, hostname: { type: 'string' } },
            },
          ],
        },
      },
    },
  ],
  ['readonly', { const: 'OK', wire: 'status' }],
  ['readwrite', { const: 'OK', wire: 'status' }],
];
