// Generated from commands/list/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    blmove: {
      summary: 'Moves an element from an end of one list to an end of another, and waits if there is none.',
      since: '6.2.0',
      group: 'list',
      complexity: 'O(1)',
      arguments: [
        { name: 'source', type: 'key', display_text: 'source', key_spec_index: 0 },
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 1 },
        {
          name: 'wherefrom',
          type: 'oneof',
          arguments: [
            { name: 'left', type: 'pure-token', display_text: 'left', token: 'LEFT' },
            { name: 'right', type: 'pure-token', display_text: 'right', token: 'RIGHT' },
          ],
        },
        {
          name: 'whereto',
          type: 'oneof',
          arguments: [
            { name: 'left', type: 'pure-token', display_text: 'left', token: 'LEFT' },
            { name: 'right', type: 'pure-token', display_text: 'right', token: 'RIGHT' },
          ],
        },
        { name: 'timeout', type: 'double', display_text: 'timeout' },
      ],
    },
    blmpop: {
      summary: 'Takes elements from one end of the first list that exists, and waits if none does.',
      since: '7.0.0',
      group: 'list',
      complexity: 'O(N + M) for N keys and M elements taken',
      arguments: [
        { name: 'timeout', type: 'double', display_text: 'timeout' },
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) },
        {
          name: 'where',
          type: 'oneof',
          arguments: [
            { name: 'left', type: 'pure-token', display_text: 'left', token: 'LEFT' },
            { name: 'right', type: 'pure-token', display_text: 'right', token: 'RIGHT' },
          ],
        },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
      ],
    },
    blpop: {
      summary: 'Takes the leftmost element of the first list that exists, and waits if none does.',
      since: '2.0.0',
      group: 'list',
      complexity: 'O(N) for N keys',
      history: new SetReply([['6.0.0', '`timeout` may have a fraction.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) },
        { name: 'timeout', type: 'double', display_text: 'timeout' },
      ],
    },
    brpop: {
      summary: 'Takes the rightmost element of the first list that exists, and waits if none does.',
      since: '2.0.0',
      group: 'list',
      complexity: 'O(N) for N keys',
      history: new SetReply([['6.0.0', '`timeout` may have a fraction.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) },
        { name: 'timeout', type: 'double', display_text: 'timeout' },
      ],
    },
    brpoplpush: {
      summary: 'Moves the rightmost element of one list to the left end of another, and waits if there is none.',
      since: '2.2.0',
      group: 'list',
      complexity: 'O(1)',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '6.2.0',
      replaced_by: '`BLMOVE` with `RIGHT` and `LEFT`',
      history: new SetReply([['6.0.0', '`timeout` may have a fraction.']]),
      arguments: [
        { name: 'source', type: 'key', display_text: 'source', key_spec_index: 0 },
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 1 },
        { name: 'timeout', type: 'double', display_text: 'timeout' },
      ],
    },
    lindex: {
      summary: 'Reads the element at an index. Negative indexes count from the right.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(N) for N elements between the index and the nearer end',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'index', type: 'integer', display_text: 'index' },
      ],
    },
    linsert: {
      summary: 'Adds an element next to the leftmost one that equals a pivot.',
      since: '2.2.0',
      group: 'list',
      complexity: 'O(N) for N elements left of the pivot',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'where',
          type: 'oneof',
          arguments: [
            { name: 'before', type: 'pure-token', display_text: 'before', token: 'BEFORE' },
            { name: 'after', type: 'pure-token', display_text: 'after', token: 'AFTER' },
          ],
        },
        { name: 'pivot', type: 'string', display_text: 'pivot' },
        { name: 'element', type: 'string', display_text: 'element' },
      ],
    },
    llen: {
      summary: 'Counts the elements of a list.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    lmove: {
      summary: 'Moves an element from an end of one list to an end of another, or of the same.',
      since: '6.2.0',
      group: 'list',
      complexity: 'O(1)',
      arguments: [
        { name: 'source', type: 'key', display_text: 'source', key_spec_index: 0 },
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 1 },
        {
          name: 'wherefrom',
          type: 'oneof',
          arguments: [
            { name: 'left', type: 'pure-token', display_text: 'left', token: 'LEFT' },
            { name: 'right', type: 'pure-token', display_text: 'right', token: 'RIGHT' },
          ],
        },
        {
          name: 'whereto',
          type: 'oneof',
          arguments: [
            { name: 'left', type: 'pure-token', display_text: 'left', token: 'LEFT' },
            { name: 'right', type: 'pure-token', display_text: 'right', token: 'RIGHT' },
          ],
        },
      ],
    },
    lmpop: {
      summary: 'Takes elements from one end of the first list that exists.',
      since: '7.0.0',
      group: 'list',
      complexity: 'O(N + M) for N keys and M elements taken',
      arguments: [
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) },
        {
          name: 'where',
          type: 'oneof',
          arguments: [
            { name: 'left', type: 'pure-token', display_text: 'left', token: 'LEFT' },
            { name: 'right', type: 'pure-token', display_text: 'right', token: 'RIGHT' },
          ],
        },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
      ],
    },
    lpop: {
      summary: 'Takes elements from the left end of a list. An emptied list is deleted.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(N) for N elements taken',
      history: new SetReply([['6.2.0', 'Takes `count`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'count', type: 'integer', display_text: 'count', since: '6.2.0', flags: statusSet(['optional']) },
      ],
    },
    lpos: {
      summary: 'Finds the indexes of elements equal to a value.',
      since: '6.0.6',
      group: 'list',
      complexity: 'O(N) for N elements looked at',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'element', type: 'string', display_text: 'element' },
        { name: 'rank', type: 'integer', display_text: 'rank', token: 'RANK', flags: statusSet(['optional']) },
        {
          name: 'num-matches',
          type: 'integer',
          display_text: 'num-matches',
          token: 'COUNT',
          flags: statusSet(['optional']),
        },
        { name: 'len', type: 'integer', display_text: 'len', token: 'MAXLEN', flags: statusSet(['optional']) },
      ],
    },
    lpush: {
      summary: 'Adds elements one by one at the left end of a list, creating it if it is missing.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(1) for each element',
      history: new SetReply([['2.4.0', 'Takes more than one element.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'element', type: 'string', display_text: 'element', flags: statusSet(['multiple']) },
      ],
    },
    lpushx: {
      summary: 'Adds elements one by one at the left end of a list that exists.',
      since: '2.2.0',
      group: 'list',
      complexity: 'O(1) for each element',
      history: new SetReply([['4.0.0', 'Takes more than one element.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'element', type: 'string', display_text: 'element', flags: statusSet(['multiple']) },
      ],
    },
    lrange: {
      summary: 'Reads the elements between two indexes, both included.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(S + N) for N elements returned, starting S from the nearer end',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'start', type: 'integer', display_text: 'start' },
        { name: 'stop', type: 'integer', display_text: 'stop' },
      ],
    },
    lrem: {
      summary: 'Removes elements equal to a value: so many from the left, from the right if negative, or all if 0.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(N) for N elements in the list',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'count', type: 'integer', display_text: 'count' },
        { name: 'element', type: 'string', display_text: 'element' },
      ],
    },
    lset: {
      summary: 'Replaces the element at an index. Negative indexes count from the right.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(N) for N elements between the index and the nearer end',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'index', type: 'integer', display_text: 'index' },
        { name: 'element', type: 'string', display_text: 'element' },
      ],
    },
    ltrim: {
      summary: 'Keeps only the elements between two indexes, both included. An emptied list is deleted.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(N) for N elements removed',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'start', type: 'integer', display_text: 'start' },
        { name: 'stop', type: 'integer', display_text: 'stop' },
      ],
    },
    rpop: {
      summary: 'Takes elements from the right end of a list. An emptied list is deleted.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(N) for N elements taken',
      history: new SetReply([['6.2.0', 'Takes `count`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'count', type: 'integer', display_text: 'count', since: '6.2.0', flags: statusSet(['optional']) },
      ],
    },
    rpoplpush: {
      summary: 'Moves the rightmost element of one list to the left end of another, or of the same.',
      since: '1.2.0',
      group: 'list',
      complexity: 'O(1)',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '6.2.0',
      replaced_by: '`LMOVE` with `RIGHT` and `LEFT`',
      arguments: [
        { name: 'source', type: 'key', display_text: 'source', key_spec_index: 0 },
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 1 },
      ],
    },
    rpush: {
      summary: 'Adds elements one by one at the right end of a list, creating it if it is missing.',
      since: '1.0.0',
      group: 'list',
      complexity: 'O(1) for each element',
      history: new SetReply([['2.4.0', 'Takes more than one element.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'element', type: 'string', display_text: 'element', flags: statusSet(['multiple']) },
      ],
    },
    rpushx: {
      summary: 'Adds elements one by one at the right end of a list that exists.',
      since: '2.2.0',
      group: 'list',
      complexity: 'O(1) for each element',
      history: new SetReply([['4.0.0', 'Takes more than one element.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'element', type: 'string', display_text: 'element', flags: statusSet(['multiple']) },
      ],
    },
  };
}
