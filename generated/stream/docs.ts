// Generated from commands/stream/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    xack: {
      summary: "Takes entries off a group's pending list.",
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N) for N pending entries, for each ID',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        { name: 'id', type: 'string', display_text: 'id', flags: statusSet(['multiple']) },
      ],
    },
    xadd: {
      summary: 'Appends an entry to a stream, and can trim the stream.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(1) amortised, plus the entries trimmed',
      history: new SetReply([
        ['6.2.0', 'Takes `NOMKSTREAM`, `MINID` and `LIMIT`.'],
        ['7.0.0', 'Takes IDs of the form `<ms>-*`.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'nomkstream',
          type: 'pure-token',
          display_text: 'nomkstream',
          token: 'NOMKSTREAM',
          since: '6.2.0',
          flags: statusSet(['optional']),
        },
        {
          name: 'trim',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            {
              name: 'strategy',
              type: 'oneof',
              arguments: [
                { name: 'maxlen', type: 'pure-token', display_text: 'maxlen', token: 'MAXLEN' },
                { name: 'minid', type: 'pure-token', display_text: 'minid', token: 'MINID', since: '6.2.0' },
              ],
            },
            {
              name: 'operator',
              type: 'oneof',
              flags: statusSet(['optional']),
              arguments: [
                { name: 'equal', type: 'pure-token', display_text: 'equal', token: '=' },
                { name: 'approximately', type: 'pure-token', display_text: 'approximately', token: '~' },
              ],
            },
            { name: 'threshold', type: 'string', display_text: 'threshold' },
            {
              name: 'count',
              type: 'integer',
              display_text: 'count',
              token: 'LIMIT',
              since: '6.2.0',
              flags: statusSet(['optional']),
            },
          ],
        },
        {
          name: 'id-selector',
          type: 'oneof',
          arguments: [
            { name: 'auto-id', type: 'pure-token', display_text: 'auto-id', token: '*' },
            { name: 'id', type: 'string', display_text: 'id' },
          ],
        },
        {
          name: 'data',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'field', type: 'string', display_text: 'field' },
            { name: 'value', type: 'string', display_text: 'value' },
          ],
        },
      ],
    },
    xautoclaim: {
      summary: 'Goes through a part of the pending list and gives the idle entries to a consumer.',
      since: '6.2.0',
      group: 'stream',
      complexity: 'O(M log N) for a COUNT of M and N pending entries',
      history: new SetReply([['7.0.0', 'Also returns the IDs of deleted entries.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        { name: 'consumer', type: 'string', display_text: 'consumer' },
        { name: 'min-idle-time', type: 'string', display_text: 'min-idle-time' },
        { name: 'start', type: 'string', display_text: 'start' },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
        { name: 'justid', type: 'pure-token', display_text: 'justid', token: 'JUSTID', flags: statusSet(['optional']) },
      ],
    },
    xclaim: {
      summary: 'Gives pending entries to another consumer, if they have been idle long enough.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N) for N pending entries, for each ID',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        { name: 'consumer', type: 'string', display_text: 'consumer' },
        { name: 'min-idle-time', type: 'string', display_text: 'min-idle-time' },
        { name: 'id', type: 'string', display_text: 'id', flags: statusSet(['multiple']) },
        { name: 'ms', type: 'integer', display_text: 'ms', token: 'IDLE', flags: statusSet(['optional']) },
        {
          name: 'unix-time-milliseconds',
          type: 'unix-time',
          display_text: 'unix-time-milliseconds',
          token: 'TIME',
          flags: statusSet(['optional']),
        },
        { name: 'count', type: 'integer', display_text: 'count', token: 'RETRYCOUNT', flags: statusSet(['optional']) },
        { name: 'force', type: 'pure-token', display_text: 'force', token: 'FORCE', flags: statusSet(['optional']) },
        { name: 'justid', type: 'pure-token', display_text: 'justid', token: 'JUSTID', flags: statusSet(['optional']) },
        { name: 'lastid', type: 'string', display_text: 'lastid', token: 'LASTID', flags: statusSet(['optional']) },
      ],
    },
    xdel: {
      summary: 'Deletes entries of a stream by their IDs.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N) for N entries in the stream, for each ID',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'id', type: 'string', display_text: 'id', flags: statusSet(['multiple']) },
      ],
    },
    xgroup: {
      summary: 'Manages the consumer groups of a stream.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'Depends on the subcommand',
    },
    'xgroup|create': {
      summary: 'Adds a consumer group that reads from after an ID.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(1)',
      history: new SetReply([['7.0.0', 'Takes `ENTRIESREAD`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        {
          name: 'id-selector',
          type: 'oneof',
          arguments: [
            { name: 'id', type: 'string', display_text: 'id' },
            { name: 'new-id', type: 'pure-token', display_text: 'new-id', token: '$' },
          ],
        },
        {
          name: 'mkstream',
          type: 'pure-token',
          display_text: 'mkstream',
          token: 'MKSTREAM',
          flags: statusSet(['optional']),
        },
        {
          name: 'entriesread',
          type: 'integer',
          display_text: 'entries-read',
          token: 'ENTRIESREAD',
          flags: statusSet(['optional']),
        },
      ],
    },
    'xgroup|createconsumer': {
      summary: 'Adds a consumer to a group.',
      since: '6.2.0',
      group: 'stream',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        { name: 'consumer', type: 'string', display_text: 'consumer' },
      ],
    },
    'xgroup|delconsumer': {
      summary: 'Removes a consumer and its pending entries from a group.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(M log N) for M of N pending entries removed',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        { name: 'consumer', type: 'string', display_text: 'consumer' },
      ],
    },
    'xgroup|destroy': {
      summary: 'Removes a group with its consumers and its pending list.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(N) for N consumers and pending entries',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
      ],
    },
    'xgroup|help': { summary: 'Lists the subcommands.', since: '5.0.0', group: 'stream', complexity: 'O(1)' },
    'xgroup|setid': {
      summary: 'Sets the ID after which a group reads.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(1)',
      history: new SetReply([['7.0.0', 'Takes `ENTRIESREAD`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        {
          name: 'id-selector',
          type: 'oneof',
          arguments: [
            { name: 'id', type: 'string', display_text: 'id' },
            { name: 'new-id', type: 'pure-token', display_text: 'new-id', token: '$' },
          ],
        },
        {
          name: 'entriesread',
          type: 'integer',
          display_text: 'entries-read',
          token: 'ENTRIESREAD',
          flags: statusSet(['optional']),
        },
      ],
    },
    xinfo: {
      summary: 'Describes a stream, its groups or their consumers.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'Depends on the subcommand',
    },
    'xinfo|consumers': {
      summary: "Lists a group's consumers.",
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(N log N) for N consumers',
      history: new SetReply([['7.2.0', 'Adds `inactive`; `idle` counts from the last attempt.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
      ],
    },
    'xinfo|groups': {
      summary: "Lists a stream's consumer groups.",
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(N log N) for N groups',
      history: new SetReply([['7.0.0', 'Adds `entries-read` and `lag`.']]),
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    'xinfo|help': { summary: 'Lists the subcommands.', since: '5.0.0', group: 'stream', complexity: 'O(1)' },
    'xinfo|stream': {
      summary: 'Describes a stream, briefly or with its entries, groups and consumers.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N) for N entries in the stream, plus what FULL returns',
      history: new SetReply([
        ['6.0.0', 'Takes `FULL`.'],
        ['7.0.0', 'Adds `max-deleted-entry-id`, `entries-added`, `recorded-first-entry-id`, `entries-read` and `lag`.'],
        ['7.2.0', 'Adds `active-time`; `seen-time` is that of the last attempt.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'full-block',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'full', type: 'pure-token', display_text: 'full', token: 'FULL' },
            { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
          ],
        },
      ],
    },
    xlen: {
      summary: 'Counts the entries of a stream.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    xpending: {
      summary: "Sums up or lists a group's entries that were delivered and not acknowledged.",
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N + M) for M of N pending entries looked at; O(C log C) for the summary of C consumers',
      history: new SetReply([['6.2.0', 'Takes `IDLE` and exclusive bounds.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'group', type: 'string', display_text: 'group' },
        {
          name: 'filters',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            {
              name: 'min-idle-time',
              type: 'integer',
              display_text: 'min-idle-time',
              token: 'IDLE',
              since: '6.2.0',
              flags: statusSet(['optional']),
            },
            { name: 'start', type: 'string', display_text: 'start' },
            { name: 'end', type: 'string', display_text: 'end' },
            { name: 'count', type: 'integer', display_text: 'count' },
            { name: 'consumer', type: 'string', display_text: 'consumer', flags: statusSet(['optional']) },
          ],
        },
      ],
    },
    xrange: {
      summary: 'Reads the entries of a stream between two IDs.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N + M) for M of N entries returned',
      history: new SetReply([['6.2.0', 'Takes exclusive bounds, written with `(`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'start', type: 'string', display_text: 'start' },
        { name: 'end', type: 'string', display_text: 'end' },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
      ],
    },
    xread: {
      summary: 'Reads the entries after given IDs from streams, and can wait for them.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N + M) for M of N entries returned, for each stream',
      arguments: [
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
        {
          name: 'milliseconds',
          type: 'integer',
          display_text: 'milliseconds',
          token: 'BLOCK',
          flags: statusSet(['optional']),
        },
        {
          name: 'streams',
          type: 'block',
          token: 'STREAMS',
          arguments: [
            { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) },
            { name: 'id', type: 'string', display_text: 'id', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    xreadgroup: {
      summary:
        "Delivers a group's new entries to a consumer, or rereads those pending for it, and can wait for new ones.",
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(M log N) for M entries returned, of N in the stream or pending',
      arguments: [
        {
          name: 'group-block',
          type: 'block',
          token: 'GROUP',
          arguments: [
            { name: 'group', type: 'string', display_text: 'group' },
            { name: 'consumer', type: 'string', display_text: 'consumer' },
          ],
        },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
        {
          name: 'milliseconds',
          type: 'integer',
          display_text: 'milliseconds',
          token: 'BLOCK',
          flags: statusSet(['optional']),
        },
        { name: 'noack', type: 'pure-token', display_text: 'noack', token: 'NOACK', flags: statusSet(['optional']) },
        {
          name: 'streams',
          type: 'block',
          token: 'STREAMS',
          arguments: [
            { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) },
            { name: 'id', type: 'string', display_text: 'id', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    xrevrange: {
      summary: 'Reads the entries of a stream between two IDs, newest first.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N + M) for M of N entries returned',
      history: new SetReply([['6.2.0', 'Takes exclusive bounds, written with `(`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'end', type: 'string', display_text: 'end' },
        { name: 'start', type: 'string', display_text: 'start' },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
      ],
    },
    xsetid: {
      summary: 'Sets the last ID of a stream and what it remembers of removed entries.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(log N) for N entries in the stream',
      history: new SetReply([['7.0.0', 'Takes `ENTRIESADDED` and `MAXDELETEDID`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'last-id', type: 'string', display_text: 'last-id' },
        {
          name: 'entries-added',
          type: 'integer',
          display_text: 'entries-added',
          token: 'ENTRIESADDED',
          since: '7.0.0',
          flags: statusSet(['optional']),
        },
        {
          name: 'max-deleted-id',
          type: 'string',
          display_text: 'max-deleted-id',
          token: 'MAXDELETEDID',
          since: '7.0.0',
          flags: statusSet(['optional']),
        },
      ],
    },
    xtrim: {
      summary: 'Removes the oldest entries of a stream, down to a length or up to an ID.',
      since: '5.0.0',
      group: 'stream',
      complexity: 'O(N) for N entries removed',
      history: new SetReply([['6.2.0', 'Takes `MINID` and `LIMIT`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'trim',
          type: 'block',
          arguments: [
            {
              name: 'strategy',
              type: 'oneof',
              arguments: [
                { name: 'maxlen', type: 'pure-token', display_text: 'maxlen', token: 'MAXLEN' },
                { name: 'minid', type: 'pure-token', display_text: 'minid', token: 'MINID', since: '6.2.0' },
              ],
            },
            {
              name: 'operator',
              type: 'oneof',
              flags: statusSet(['optional']),
              arguments: [
                { name: 'equal', type: 'pure-token', display_text: 'equal', token: '=' },
                { name: 'approximately', type: 'pure-token', display_text: 'approximately', token: '~' },
              ],
            },
            { name: 'threshold', type: 'string', display_text: 'threshold' },
            {
              name: 'count',
              type: 'integer',
              display_text: 'count',
              token: 'LIMIT',
              since: '6.2.0',
              flags: statusSet(['optional']),
            },
          ],
        },
      ],
    },
  };
}
