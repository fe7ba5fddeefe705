// Generated from commands/hash/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    hdel: {
      summary: 'Deletes fields of a hash, and the key with its last field.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      history: new SetReply([['2.4.0', 'Takes more than one field.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
      ],
    },
    hexists: {
      summary: 'Tells whether a hash has a field.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field' },
      ],
    },
    hexpire: {
      summary: 'Makes fields of a hash expire after some seconds.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N log M) for N fields named and M that expire',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'seconds', type: 'integer', display_text: 'seconds' },
        {
          name: 'condition',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nx', type: 'pure-token', display_text: 'nx', token: 'NX' },
            { name: 'xx', type: 'pure-token', display_text: 'xx', token: 'XX' },
            { name: 'gt', type: 'pure-token', display_text: 'gt', token: 'GT' },
            { name: 'lt', type: 'pure-token', display_text: 'lt', token: 'LT' },
          ],
        },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hexpireat: {
      summary: 'Makes fields of a hash expire at a Unix time in seconds.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N log M) for N fields named and M that expire',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'unix-time-seconds', type: 'unix-time', display_text: 'unix-time-seconds' },
        {
          name: 'condition',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nx', type: 'pure-token', display_text: 'nx', token: 'NX' },
            { name: 'xx', type: 'pure-token', display_text: 'xx', token: 'XX' },
            { name: 'gt', type: 'pure-token', display_text: 'gt', token: 'GT' },
            { name: 'lt', type: 'pure-token', display_text: 'lt', token: 'LT' },
          ],
        },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hexpiretime: {
      summary: 'Gives the Unix times in seconds at which fields of a hash expire.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hget: {
      summary: 'Reads a field of a hash.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field' },
      ],
    },
    hgetall: {
      summary: 'Reads all fields of a hash with their values.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(N) for N fields in the hash',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    hincrby: {
      summary: 'Adds to the integer in a field of a hash. A missing field counts as 0.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field' },
        { name: 'increment', type: 'integer', display_text: 'increment' },
      ],
    },
    hincrbyfloat: {
      summary: 'Adds to the decimal number in a field of a hash. A missing field counts as 0.',
      since: '2.6.0',
      group: 'hash',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field' },
        { name: 'increment', type: 'double', display_text: 'increment' },
      ],
    },
    hkeys: {
      summary: 'Lists the fields of a hash.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(N) for N fields in the hash',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    hlen: {
      summary: 'Counts the fields of a hash, with any that have expired but are not yet removed.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    hmget: {
      summary: 'Reads several fields of a hash.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
      ],
    },
    hmset: {
      summary: 'Sets fields of a hash and clears their expiries, creating the hash if it is missing.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '4.0.0',
      replaced_by: '`HSET`',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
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
    hpersist: {
      summary: 'Removes the expiries of fields of a hash.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N log M) for N fields named and M that expire',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hpexpire: {
      summary: 'Makes fields of a hash expire after some milliseconds.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N log M) for N fields named and M that expire',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'milliseconds', type: 'integer', display_text: 'milliseconds' },
        {
          name: 'condition',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nx', type: 'pure-token', display_text: 'nx', token: 'NX' },
            { name: 'xx', type: 'pure-token', display_text: 'xx', token: 'XX' },
            { name: 'gt', type: 'pure-token', display_text: 'gt', token: 'GT' },
            { name: 'lt', type: 'pure-token', display_text: 'lt', token: 'LT' },
          ],
        },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hpexpireat: {
      summary: 'Makes fields of a hash expire at a Unix time in milliseconds.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N log M) for N fields named and M that expire',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'unix-time-milliseconds', type: 'unix-time', display_text: 'unix-time-milliseconds' },
        {
          name: 'condition',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nx', type: 'pure-token', display_text: 'nx', token: 'NX' },
            { name: 'xx', type: 'pure-token', display_text: 'xx', token: 'XX' },
            { name: 'gt', type: 'pure-token', display_text: 'gt', token: 'GT' },
            { name: 'lt', type: 'pure-token', display_text: 'lt', token: 'LT' },
          ],
        },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hpexpiretime: {
      summary: 'Gives the Unix times in milliseconds at which fields of a hash expire.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hpttl: {
      summary: 'Gives the milliseconds until fields of a hash expire.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hrandfield: {
      summary: 'Picks fields of a hash at random. With a negative count they may repeat.',
      since: '6.2.0',
      group: 'hash',
      complexity: 'O(N) for N fields returned',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'options',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count' },
            {
              name: 'withvalues',
              type: 'pure-token',
              display_text: 'withvalues',
              token: 'WITHVALUES',
              flags: statusSet(['optional']),
            },
          ],
        },
      ],
    },
    hscan: {
      summary: 'Walks through the fields of a hash, a few for each call.',
      since: '2.8.0',
      group: 'hash',
      complexity: 'O(1) a call, O(N) for a whole walk over N fields',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'cursor', type: 'integer', display_text: 'cursor' },
        { name: 'pattern', type: 'pattern', display_text: 'pattern', token: 'MATCH', flags: statusSet(['optional']) },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
        {
          name: 'novalues',
          type: 'pure-token',
          display_text: 'novalues',
          token: 'NOVALUES',
          flags: statusSet(['optional']),
        },
      ],
    },
    hset: {
      summary: 'Sets fields of a hash and clears their expiries, creating the hash if it is missing.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      history: new SetReply([['4.0.0', 'Takes more than one field and value.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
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
    hsetnx: {
      summary: 'Sets a field of a hash unless the field exists.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field' },
        { name: 'value', type: 'string', display_text: 'value' },
      ],
    },
    hstrlen: {
      summary: "Gives the length in bytes of a field's value.",
      since: '3.2.0',
      group: 'hash',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'field', type: 'string', display_text: 'field' },
      ],
    },
    httl: {
      summary: 'Gives the seconds until fields of a hash expire.',
      since: '7.4.0',
      group: 'hash',
      complexity: 'O(N) for N fields named',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'fields',
          type: 'block',
          token: 'FIELDS',
          arguments: [
            { name: 'numfields', type: 'integer', display_text: 'numfields' },
            { name: 'field', type: 'string', display_text: 'field', flags: statusSet(['multiple']) },
          ],
        },
      ],
    },
    hvals: {
      summary: 'Lists the values of a hash.',
      since: '2.0.0',
      group: 'hash',
      complexity: 'O(N) for N fields in the hash',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
  };
}
