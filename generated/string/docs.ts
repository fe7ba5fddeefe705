// Generated from commands/string/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    append: {
      summary: 'Adds bytes to the end of a string, creating it if it is missing.',
      since: '2.0.0',
      group: 'string',
      complexity: 'O(1) amortised, plus the bytes added',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'value', type: 'string', display_text: 'value' },
      ],
    },
    decr: {
      summary: 'Subtracts one from the integer in a string. A missing key counts as 0.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    decrby: {
      summary: 'Subtracts from the integer in a string. A missing key counts as 0.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'decrement', type: 'integer', display_text: 'decrement' },
      ],
    },
    get: {
      summary: 'Reads a string.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    getdel: {
      summary: 'Reads a string and deletes its key.',
      since: '6.2.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    getex: {
      summary: 'Reads a string and sets or removes its expiry.',
      since: '6.2.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'expiration',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'seconds', type: 'integer', display_text: 'seconds', token: 'EX' },
            { name: 'milliseconds', type: 'integer', display_text: 'milliseconds', token: 'PX' },
            { name: 'unix-time-seconds', type: 'unix-time', display_text: 'unix-time-seconds', token: 'EXAT' },
            {
              name: 'unix-time-milliseconds',
              type: 'unix-time',
              display_text: 'unix-time-milliseconds',
              token: 'PXAT',
            },
            { name: 'persist', type: 'pure-token', display_text: 'persist', token: 'PERSIST' },
          ],
        },
      ],
    },
    getrange: {
      summary: 'Reads the bytes of a string between two offsets, both included.',
      since: '2.4.0',
      group: 'string',
      complexity: 'O(N) for N bytes returned',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'start', type: 'integer', display_text: 'start' },
        { name: 'end', type: 'integer', display_text: 'end' },
      ],
    },
    getset: {
      summary: 'Sets a string and returns the one it replaces.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '6.2.0',
      replaced_by: '`SET` with `GET`',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'value', type: 'string', display_text: 'value' },
      ],
    },
    incr: {
      summary: 'Adds one to the integer in a string. A missing key counts as 0.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    incrby: {
      summary: 'Adds to the integer in a string. A missing key counts as 0.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'increment', type: 'integer', display_text: 'increment' },
      ],
    },
    incrbyfloat: {
      summary: 'Adds to the decimal number in a string. A missing key counts as 0.',
      since: '2.6.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'increment', type: 'double', display_text: 'increment' },
      ],
    },
    lcs: {
      summary: 'Finds the longest subsequence that two strings have in common.',
      since: '7.0.0',
      group: 'string',
      complexity: 'O(N*M) for strings of N and M bytes',
      arguments: [
        { name: 'key1', type: 'key', display_text: 'key1', key_spec_index: 0 },
        { name: 'key2', type: 'key', display_text: 'key2', key_spec_index: 0 },
        { name: 'len', type: 'pure-token', display_text: 'len', token: 'LEN', flags: statusSet(['optional']) },
        { name: 'idx', type: 'pure-token', display_text: 'idx', token: 'IDX', flags: statusSet(['optional']) },
        {
          name: 'min-match-len',
          type: 'integer',
          display_text: 'min-match-len',
          token: 'MINMATCHLEN',
          flags: statusSet(['optional']),
        },
        {
          name: 'withmatchlen',
          type: 'pure-token',
          display_text: 'withmatchlen',
          token: 'WITHMATCHLEN',
          flags: statusSet(['optional']),
        },
      ],
    },
    mget: {
      summary: 'Reads several strings at once.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(N) for N keys',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) }],
    },
    mset: {
      summary: 'Sets several strings at once.',
      since: '1.0.1',
      group: 'string',
      complexity: 'O(N) for N keys',
      arguments: [
        {
          name: 'data',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
            { name: 'value', type: 'string', display_text: 'value' },
          ],
        },
      ],
    },
    msetnx: {
      summary: 'Sets several strings at once, but only if none of the keys exists.',
      since: '1.0.1',
      group: 'string',
      complexity: 'O(N) for N keys',
      arguments: [
        {
          name: 'data',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
            { name: 'value', type: 'string', display_text: 'value' },
          ],
        },
      ],
    },
    psetex: {
      summary: 'Sets a string that expires after some milliseconds.',
      since: '2.6.0',
      group: 'string',
      complexity: 'O(1)',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '2.6.12',
      replaced_by: '`SET` with `PX`',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'milliseconds', type: 'integer', display_text: 'milliseconds' },
        { name: 'value', type: 'string', display_text: 'value' },
      ],
    },
    set: {
      summary: 'Stores a string under a key, in place of any value it has.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      history: new SetReply([
        ['2.6.12', 'Takes `EX`, `PX`, `NX` and `XX`.'],
        ['6.0.0', 'Takes `KEEPTTL`.'],
        ['6.2.0', 'Takes `GET`, `EXAT` and `PXAT`.'],
        ['7.0.0', '`NX` may be combined with `GET`.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'value', type: 'string', display_text: 'value' },
        {
          name: 'condition',
          type: 'oneof',
          since: '2.6.12',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nx', type: 'pure-token', display_text: 'nx', token: 'NX' },
            { name: 'xx', type: 'pure-token', display_text: 'xx', token: 'XX' },
          ],
        },
        {
          name: 'get',
          type: 'pure-token',
          display_text: 'get',
          token: 'GET',
          since: '6.2.0',
          flags: statusSet(['optional']),
        },
        {
          name: 'expiration',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'seconds', type: 'integer', display_text: 'seconds', token: 'EX', since: '2.6.12' },
            { name: 'milliseconds', type: 'integer', display_text: 'milliseconds', token: 'PX', since: '2.6.12' },
            {
              name: 'unix-time-seconds',
              type: 'unix-time',
              display_text: 'unix-time-seconds',
              token: 'EXAT',
              since: '6.2.0',
            },
            {
              name: 'unix-time-milliseconds',
              type: 'unix-time',
              display_text: 'unix-time-milliseconds',
              token: 'PXAT',
              since: '6.2.0',
            },
            { name: 'keepttl', type: 'pure-token', display_text: 'keepttl', token: 'KEEPTTL', since: '6.0.0' },
          ],
        },
      ],
    },
    setex: {
      summary: 'Sets a string that expires after some seconds.',
      since: '2.0.0',
      group: 'string',
      complexity: 'O(1)',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '2.6.12',
      replaced_by: '`SET` with `EX`',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'seconds', type: 'integer', display_text: 'seconds' },
        { name: 'value', type: 'string', display_text: 'value' },
      ],
    },
    setnx: {
      summary: 'Sets a string unless the key exists.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(1)',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '2.6.12',
      replaced_by: '`SET` with `NX`',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'value', type: 'string', display_text: 'value' },
      ],
    },
    setrange: {
      summary: 'Overwrites part of a string, padding it with zero bytes if it is too short.',
      since: '2.2.0',
      group: 'string',
      complexity: 'O(N) for N bytes written or padded',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'offset', type: 'integer', display_text: 'offset' },
        { name: 'value', type: 'string', display_text: 'value' },
      ],
    },
    strlen: {
      summary: 'Gives the length of a string in bytes.',
      since: '2.2.0',
      group: 'string',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    substr: {
      summary: 'Reads the bytes of a string between two offsets, both included.',
      since: '1.0.0',
      group: 'string',
      complexity: 'O(N) for N bytes returned',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '2.0.0',
      replaced_by: '`GETRANGE`',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'start', type: 'integer', display_text: 'start' },
        { name: 'end', type: 'integer', display_text: 'end' },
      ],
    },
  };
}
