// Generated from commands/server/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  [
    'acl|cat',
    {
      anyOf: [
        { description: 'The categories.', when: { none: ['category'] }, type: 'array', items: { type: 'string' } },
        {
          description: 'The commands and subcommands in the category.',
          when: { all: ['category'] },
          type: 'array',
          items: { type: 'string' },
        },
      ],
    },
  ],
  ['acl|deluser', { description: 'How many of the users existed.', type: 'integer', minimum: 0 }],
  [
    'acl|dryrun',
    {
      anyOf: [
        { description: 'It is allowed.', const: 'OK', wire: 'status' },
        { description: 'Why it is not allowed.', type: 'string' },
      ],
    },
  ],
  ['acl|genpass', { description: 'One hexadecimal digit for every four bits, of 256 by default.', type: 'string' }],
  [
    'acl|getuser',
    {
      oneOf: [
        {
          description: 'The user.',
          type: 'object',
          additionalProperties: false,
          required: ['flags', 'passwords', 'commands', 'keys', 'channels', 'selectors'],
          properties: {
            flags: { type: 'array', wire: 'set', items: { type: 'string' } },
            passwords: {
              description: 'The SHA-256 of each, in hexadecimal.',
              type: 'array',
              items: { type: 'string' },
            },
            commands: { description: 'The rules for commands.', type: 'string' },
            keys: { description: 'The rules for keys.', type: 'string' },
            channels: { description: 'The rules for channels.', type: 'string' },
            selectors: {
              type: 'array',
              items: {
                type: 'object',
                additionalProperties: false,
                required: ['commands', 'keys', 'channels'],
                properties: {
                  commands: { description: 'The rules for commands.', type: 'string' },
                  keys: { description: 'The rules for keys.', type: 'string' },
                  channels: { description: 'The rules for channels.', type: 'string' },
                },
              },
            },
          },
        },
        { description: 'There is no such user.', type: 'null' },
      ],
    },
  ],
  ['acl|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  [
    'acl|list',
    { description: 'One line of an ACL file for each user.', type: 'array', items: { type: 'string' }, minItems: 1 },
  ],
  ['acl|load', { const: 'OK', wire: 'status' }],
  [
    'acl|log',
    {
      oneOf: [
        {
          description: 'The entries, newest first: ten by default.',
          when: { none: ['reset'] },
          type: 'array',
          items: {
            type: 'object',
            additionalProperties: false,
            required: [
              'count',
              'reason',
              'context',
              'object',
              'username',
              'age-seconds',
              'client-info',
              'entry-id',
              'timestamp-created',
              'timestamp-last-updated',
            ],
            properties: {
              count: { description: 'How often it happened.', type: 'integer', minimum: 1 },
              reason: { enum: ['command', 'key', 'channel', 'auth'] },
              context: { enum: ['toplevel', 'multi', 'lua', 'module'] },
              object: { description: 'The command, key or channel.', type: 'string' },
              username: { type: 'string' },
              'age-seconds': { description: 'Since it last happened.', type: 'number' },
              'client-info': { description: 'The last client, as in CLIENT LIST.', type: 'string' },
              'entry-id': { type: 'integer', minimum: 0 },
              'timestamp-created': { description: 'Unix time in milliseconds.', type: 'integer' },
              'timestamp-last-updated': { description: 'Unix time in milliseconds.', type: 'integer' },
            },
          },
        },
        { description: 'The log is now empty.', when: { all: ['reset'] }, const: 'OK', wire: 'status' },
      ],
    },
  ],
  ['acl|save', { const: 'OK', wire: 'status' }],
  ['acl|setuser', { const: 'OK', wire: 'status' }],
  ['acl|users', { description: 'In order of name.', type: 'array', items: { type: 'string' }, minItems: 1 }],
  ['acl|whoami', { type: 'string' }],
  [
    'bgrewriteaof',
    {
      oneOf: [
        { description: 'It has begun.', const: 'Background append only file rewriting started', wire: 'status' },
        {
          description: 'It begins after the running save or transaction.',
          const: 'Background append only file rewriting scheduled',
          wire: 'status',
        },
      ],
    },
  ],
  [
    'bgsave',
    {
      oneOf: [
        { description: 'The save has begun.', const: 'Background saving started', wire: 'status' },
        {
          description: 'It begins after the running rewrite or transaction.',
          const: 'Background saving scheduled',
          wire: 'status',
        },
      ],
    },
  ],
  [
    'command',
    {
      type: 'array',
      items: {
        type: 'array',
        minItems: 10,
        maxItems: 10,
        items: [
          { description: 'Name.', type: 'string' },
          { description: 'Arity.', type: 'integer' },
          { description: 'Flags.', type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
          { description: 'First key.', type: 'integer' },
          { description: 'Last key.', type: 'integer' },
          { description: 'Step between keys.', type: 'integer' },
          { description: 'ACL categories.', type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
          { description: 'Tips.', type: 'array', wire: 'set', items: { type: 'string' } },
          {
            description: 'Key specs.',
            type: 'array',
            wire: 'set',
            items: {
              type: 'object',
              additionalProperties: false,
              required: ['flags', 'begin_search', 'find_keys'],
              properties: {
                notes: { type: 'string' },
                flags: { type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
                begin_search: {
                  type: 'object',
                  additionalProperties: false,
                  required: ['type', 'spec'],
                  properties: {
                    type: { enum: ['index', 'keyword', 'unknown'] },
                    spec: {
                      type: 'object',
                      additionalProperties: false,
                      properties: {
                        index: { type: 'integer' },
                        keyword: { type: 'string' },
                        startfrom: { type: 'integer' },
                      },
                    },
                  },
                },
                find_keys: {
                  type: 'object',
                  additionalProperties: false,
                  required: ['type', 'spec'],
                  properties: {
                    type: { enum: ['range', 'keynum', 'unknown'] },
                    spec: {
                      type: 'object',
                      additionalProperties: false,
                      properties: {
                        lastkey: { type: 'integer' },
                        keynumidx: { type: 'integer' },
                        firstkey: { type: 'integer' },
                        keystep: { type: 'integer' },
                        limit: { type: 'integer' },
                      },
                    },
                  },
                },
              },
            },
          },
          {
            oneOf: [
              { description: 'Subcommands, each in this same form.', type: 'array', items: {}, minItems: 1 },
              { description: 'No subcommands.', type: 'array', wire: 'set', items: {}, maxItems: 0 },
            ],
          },
        ],
      },
    },
  ],
  ['command|count', { type: 'integer', minimum: 0 }],
  [
    'command|docs',
    {
      type: 'object',
      additionalProperties: {
        type: 'object',
        additionalProperties: false,
        required: ['group'],
        properties: {
          summary: { type: 'string' },
          since: { type: 'string' },
          group: { type: 'string' },
          complexity: { type: 'string' },
          module: { type: 'string' },
          doc_flags: { type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
          deprecated_since: { type: 'string' },
          replaced_by: { type: 'string' },
          history: {
            type: 'array',
            wire: 'set',
            items: {
              type: 'array',
              minItems: 2,
              maxItems: 2,
              items: [
                { description: 'Version.', type: 'string' },
                { description: 'Change.', type: 'string' },
              ],
            },
          },
          reply_schema: {},
          arguments: { type: 'array', items: {} },
          subcommands: { description: 'Each in this same form.', type: 'object', additionalProperties: {} },
        },
      },
    },
  ],
  ['command|getkeys', { description: 'The keys.', type: 'array', items: { type: 'string' } }],
  [
    'command|getkeysandflags',
    {
      type: 'array',
      items: {
        type: 'array',
        minItems: 2,
        maxItems: 2,
        items: [
          { description: 'The key.', type: 'string' },
          { description: 'Its flags.', type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
        ],
      },
    },
  ],
  ['command|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  [
    'command|info',
    {
      type: 'array',
      items: {
        oneOf: [
          {
            type: 'array',
            minItems: 10,
            maxItems: 10,
            items: [
              { description: 'Name.', type: 'string' },
              { description: 'Arity.', type: 'integer' },
              { description: 'Flags.', type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
              { description: 'First key.', type: 'integer' },
              { description: 'Last key.', type: 'integer' },
              { description: 'Step between keys.', type: 'integer' },
              { description: 'ACL categories.', type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
              { description: 'Tips.', type: 'array', wire: 'set', items: { type: 'string' } },
              {
                description: 'Key specs.',
                type: 'array',
                wire: 'set',
                items: {
                  type: 'object',
                  additionalProperties: false,
                  required: ['flags', 'begin_search', 'find_keys'],
                  properties: {
                    notes: { type: 'string' },
                    flags: { type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
                    begin_search: {
                      type: 'object',
                      additionalProperties: false,
                      required: ['type', 'spec'],
                      properties: {
                        type: { enum: ['index', 'keyword', 'unknown'] },
                        spec: {
                          type: 'object',
                          additionalProperties: false,
                          properties: {
                            index: { type: 'integer' },
                            keyword: { type: 'string' },
                            startfrom: { type: 'integer' },
                          },
                        },
                      },
                    },
                    find_keys: {
                      type: 'object',
                      additionalProperties: false,
                      required: ['type', 'spec'],
                      properties: {
                        type: { enum: ['range', 'keynum', 'unknown'] },
                        spec: {
                          type: 'object',
                          additionalProperties: false,
                          properties: {
                            lastkey: { type: 'integer' },
                            keynumidx: { type: 'integer' },
                            firstkey: { type: 'integer' },
                            keystep: { type: 'integer' },
                            limit: { type: 'integer' },
                          },
                        },
                      },
                    },
                  },
                },
              },
              {
                oneOf: [
                  { description: 'Subcommands, each in this same form.', type: 'array', items: {}, minItems: 1 },
                  { description: 'No subcommands.', type: 'array', wire: 'set', items: {}, maxItems: 0 },
                ],
              },
            ],
          },
          { description: 'There is no such command.', type: 'null' },
        ],
      },
    },
  ],
  ['command|list', { type: 'array', items: { type: 'string' } }],
  ['config|get', { description: 'Names with their values.', type: 'object', additionalProperties: { type: 'string' } }],
  ['config|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['config|resetstat', { const: 'OK', wire: 'status' }],
  ['config|rewrite', { const: 'OK', wire: 'status' }],
  ['config|set', { const: 'OK', wire: 'status' }],
  ['dbsize', { type: 'integer', minimum: 0 }],
  ['failover', { description: 'It has begun, or was called off.', const: 'OK', wire: 'status' }],
  ['flushall', { const: 'OK', wire: 'status' }],
  ['flushdb', { const: 'OK', wire: 'status' }],
  ['info', { description: 'Sections of `name:value` lines.', type: 'string', wire: 'verbatim' }],
  [
    'lastsave',
    { description: 'In Unix seconds. Before any save, when the server started.', type: 'integer', minimum: 0 },
  ],
  ['latency|doctor', { type: 'string', wire: 'verbatim' }],
  ['latency|graph', { type: 'string', wire: 'verbatim' }],
  ['latency|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  [
    'latency|histogram',
    {
      type: 'object',
      additionalProperties: {
        type: 'object',
        additionalProperties: false,
        required: ['calls', 'histogram_usec'],
        properties: {
          calls: { type: 'integer', minimum: 0 },
          histogram_usec: {
            description: 'For powers of two in microseconds, how many calls took less.',
            type: 'object',
            additionalProperties: { type: 'integer', minimum: 0 },
          },
        },
      },
    },
  ],
  [
    'latency|history',
    {
      type: 'array',
      items: {
        type: 'array',
        minItems: 2,
        maxItems: 2,
        items: [
          { description: 'Unix time in seconds.', type: 'integer', minimum: 0 },
          { description: 'Milliseconds.', type: 'integer', minimum: 0 },
        ],
      },
    },
  ],
  [
    'latency|latest',
    {
      type: 'array',
      items: {
        type: 'array',
        minItems: 4,
        maxItems: 4,
        items: [
          { description: 'The event.', type: 'string' },
          { description: 'Unix time of the latest, in seconds.', type: 'integer', minimum: 0 },
          { description: 'The latest, in milliseconds.', type: 'integer', minimum: 0 },
          { description: 'The longest, in milliseconds.', type: 'integer', minimum: 0 },
        ],
      },
    },
  ],
  ['latency|reset', { description: 'How many events had any.', type: 'integer', minimum: 0 }],
  ['lolwut', { description: 'Text whose last line ends with the version.', type: 'string', wire: 'verbatim' }],
  ['memory|doctor', { description: 'The findings.', type: 'string', wire: 'verbatim' }],
  ['memory|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['memory|malloc-stats', { description: 'The report.', type: 'string', wire: 'verbatim' }],
  ['memory|purge', { const: 'OK', wire: 'status' }],
  [
    'memory|stats',
    {
      description: 'Figures by name, in bytes unless the name says otherwise.',
      type: 'object',
      additionalProperties: false,
      required: [
        'peak.allocated',
        'total.allocated',
        'startup.allocated',
        'replication.backlog',
        'clients.slaves',
        'clients.normal',
        'cluster.links',
        'aof.buffer',
        'lua.caches',
        'functions.caches',
        'overhead.db.hashtable.lut',
        'overhead.db.hashtable.rehashing',
        'overhead.total',
        'db.dict.rehashing.count',
        'keys.count',
        'keys.bytes-per-key',
        'dataset.bytes',
        'dataset.percentage',
        'peak.percentage',
        'allocator.allocated',
        'allocator.active',
        'allocator.resident',
        'allocator.muzzy',
        'allocator-fragmentation.ratio',
        'allocator-fragmentation.bytes',
        'allocator-rss.ratio',
        'allocator-rss.bytes',
        'rss-overhead.ratio',
        'rss-overhead.bytes',
        'fragmentation',
        'fragmentation.bytes',
      ],
      properties: {
        'peak.allocated': { type: 'integer', minimum: 0 },
        'total.allocated': { type: 'integer', minimum: 0 },
        'startup.allocated': { type: 'integer', minimum: 0 },
        'replication.backlog': { type: 'integer', minimum: 0 },
        'clients.slaves': { type: 'integer', minimum: 0 },
        'clients.normal': { type: 'integer', minimum: 0 },
        'cluster.links': { type: 'integer', minimum: 0 },
        'aof.buffer': { type: 'integer', minimum: 0 },
        'lua.caches': { type: 'integer', minimum: 0 },
        'functions.caches': { type: 'integer', minimum: 0 },
        'overhead.db.hashtable.lut': { type: 'integer', minimum: 0 },
        'overhead.db.hashtable.rehashing': { type: 'integer', minimum: 0 },
        'overhead.total': { type: 'integer', minimum: 0 },
        'db.dict.rehashing.count': { type: 'integer', minimum: 0 },
        'keys.count': { type: 'integer', minimum: 0 },
        'keys.bytes-per-key': { type: 'integer' },
        'dataset.bytes': { type: 'integer' },
        'dataset.percentage': { type: 'number' },
        'peak.percentage': { type: 'number' },
        'allocator.allocated': { type: 'integer', minimum: 0 },
        'allocator.active': { type: 'integer', minimum: 0 },
        'allocator.resident': { type: 'integer', minimum: 0 },
        'allocator.muzzy': { type: 'integer', minimum: 0 },
        'allocator-fragmentation.ratio': { type: 'number' },
        'allocator-fragmentation.bytes': { type: 'integer' },
        'allocator-rss.ratio': { type: 'number' },
        'allocator-rss.bytes': { type: 'integer' },
        'rss-overhead.ratio': { type: 'number' },
        'rss-overhead.bytes': { type: 'integer' },
        fragmentation: { type: 'number' },
        'fragmentation.bytes': { type: 'integer' },
      },
      patternProperties: {
        '^db\\.\\d+$': {
          type: 'object',
          additionalProperties: false,
          required: ['overhead.hashtable.main', 'overhead.hashtable.expires'],
          properties: {
            'overhead.hashtable.main': { type: 'integer', minimum: 0 },
            'overhead.hashtable.expires': { type: 'integer', minimum: 0 },
          },
        },
      },
    },
  ],
  [
    'memory|usage',
    {
      oneOf: [
        { description: 'The number of bytes.', type: 'integer', minimum: 0 },
        { description: 'The key does not exist.', type: 'null' },
      ],
    },
  ],
  ['module|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  [
    'module|list',
    {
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
  ],
  ['module|load', { const: 'OK', wire: 'status' }],
  ['module|loadex', { const: 'OK', wire: 'status' }],
  ['module|unload', { const: 'OK', wire: 'status' }],
  ['monitor', { description: 'Then a line for each command.', repeated: true, const: 'OK', wire: 'status' }],
  [
    'psync',
    {
      description: 'There is no reply in RESP: a line with `CONTINUE` or `FULLRESYNC` follows, and then the stream.',
      repeated: true,
      type: 'string',
    },
  ],
  [
    'replconf',
    {
      description: 'An acknowledgement, and a request for one, get no reply.',
      const: 'OK',
      wire: 'status',
      repeated: true,
    },
  ],
  [
    'replicaof',
    {
      oneOf: [
        { description: 'The role has changed. A sync goes on in the background.', const: 'OK', wire: 'status' },
        {
          description: 'It is a replica of that server already.',
          const: 'OK Already connected to specified master',
          wire: 'status',
        },
      ],
    },
  ],
  ['restore-asking', { const: 'OK', wire: 'status' }],
  [
    'role',
    {
      oneOf: [
        {
          description: 'A primary.',
          type: 'array',
          minItems: 3,
          maxItems: 3,
          items: [
            { const: 'master' },
            { description: 'The offset of the stream.', type: 'integer', minimum: 0 },
            {
              description: 'The replicas that are online.',
              type: 'array',
              items: {
                type: 'array',
                minItems: 3,
                maxItems: 3,
                items: [
                  { description: 'Host.', type: 'string' },
                  { description: 'Port.', type: 'string' },
                  { description: 'The offset that it has acknowledged.', type: 'string' },
                ],
              },
            },
          ],
        },
        {
          description: 'A replica.',
          type: 'array',
          minItems: 5,
          maxItems: 5,
          items: [
            { const: 'slave' },
            { description: "The primary's host.", type: 'string' },
            { description: 'Its port.', type: 'integer', minimum: 0 },
            {
              description: 'The state of the link: `connect`, `connecting`, `handshake`, `sync` or `connected`.',
              type: 'string',
            },
            { description: 'The offset, or -1 unless it is connected.', type: 'integer', minimum: -1 },
          ],
        },
      ],
    },
  ],
  ['save', { const: 'OK', wire: 'status' }],
  [
    'slaveof',
    {
      oneOf: [
        { description: 'The role has changed. A sync goes on in the background.', const: 'OK', wire: 'status' },
        {
          description: 'It is a replica of that server already.',
          const: 'OK Already connected to specified master',
          wire: 'status',
        },
      ],
    },
  ],
  [
    'slowlog|get',
    {
      type: 'array',
      items: {
        type: 'array',
        minItems: 6,
        maxItems: 6,
        items: [
          { description: 'A number that grows with each entry.', type: 'integer', minimum: 0 },
          { description: 'Unix time in seconds.', type: 'integer', minimum: 0 },
          { description: 'Microseconds taken.', type: 'integer', minimum: 0 },
          { description: 'The request, shortened.', type: 'array', items: { type: 'string' } },
          { description: "The client's address.", type: 'string' },
          { description: "The client's name.", type: 'string' },
        ],
      },
    },
  ],
  ['slowlog|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['slowlog|len', { type: 'integer', minimum: 0 }],
  ['slowlog|reset', { const: 'OK', wire: 'status' }],
  ['swapdb', { const: 'OK', wire: 'status' }],
  [
    'sync',
    {
      description: 'There is no reply in RESP: an RDB follows, and then the stream of writes.',
      repeated: true,
      type: 'string',
    },
  ],
  [
    'time',
    {
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: [
        { description: 'Unix time in seconds.', type: 'string', pattern: '^\\d+$' },
        { description: 'Microseconds within that second.', type: 'string', pattern: '^\\d+$' },
      ],
    },
  ],
];
