// Generated from commands/set/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    sadd: {
      summary: 'Adds members to a set, creating it if it is missing.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members given',
      history: new SetReply([['2.4.0', 'Takes more than one member.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member', flags: statusSet(['multiple']) },
      ],
    },
    scard: {
      summary: 'Counts the members of a set.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(1)',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    sdiff: {
      summary: 'Lists the members of the first set that are in none of the others.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members in all the sets',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) }],
    },
    sdiffstore: {
      summary: 'Stores the members of the first set that are in none of the others.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members in all the sets',
      arguments: [
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 0 },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 1, flags: statusSet(['multiple']) },
      ],
    },
    sinter: {
      summary: 'Lists the members that are in all of the sets.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N*M) for M sets, the smallest of N members',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) }],
    },
    sintercard: {
      summary: 'Counts the members that are in all of the sets.',
      since: '7.0.0',
      group: 'set',
      complexity: 'O(N*M) for M sets, the smallest of N members',
      arguments: [
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) },
        { name: 'limit', type: 'integer', display_text: 'limit', token: 'LIMIT', flags: statusSet(['optional']) },
      ],
    },
    sinterstore: {
      summary: 'Stores the members that are in all of the sets.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N*M) for M sets, the smallest of N members',
      arguments: [
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 0 },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 1, flags: statusSet(['multiple']) },
      ],
    },
    sismember: {
      summary: 'Says whether a value is in a set.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member' },
      ],
    },
    smembers: {
      summary: 'Lists the members of a set.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 }],
    },
    smismember: {
      summary: 'Says for each of several values whether it is in a set.',
      since: '6.2.0',
      group: 'set',
      complexity: 'O(N) for N values',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member', flags: statusSet(['multiple']) },
      ],
    },
    smove: {
      summary: 'Moves a member from one set to another.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(1)',
      arguments: [
        { name: 'source', type: 'key', display_text: 'source', key_spec_index: 0 },
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 1 },
        { name: 'member', type: 'string', display_text: 'member' },
      ],
    },
    spop: {
      summary: 'Removes random members from a set and returns them.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members returned',
      history: new SetReply([['3.2.0', 'Takes a count.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'count', type: 'integer', display_text: 'count', since: '3.2.0', flags: statusSet(['optional']) },
      ],
    },
    srandmember: {
      summary: 'Picks random members of a set. With a negative count they may repeat.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members returned',
      history: new SetReply([['2.6.0', 'Takes a count.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'count', type: 'integer', display_text: 'count', since: '2.6.0', flags: statusSet(['optional']) },
      ],
    },
    srem: {
      summary: 'Removes members from a set. The key goes with the last one.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members given',
      history: new SetReply([['2.4.0', 'Takes more than one member.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member', flags: statusSet(['multiple']) },
      ],
    },
    sscan: {
      summary: 'Walks through the members of a set, a few for each call.',
      since: '2.8.0',
      group: 'set',
      complexity: 'O(1) a call, O(N) for a whole walk over N members',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'cursor', type: 'integer', display_text: 'cursor' },
        { name: 'pattern', type: 'pattern', display_text: 'pattern', token: 'MATCH', flags: statusSet(['optional']) },
        { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT', flags: statusSet(['optional']) },
      ],
    },
    sunion: {
      summary: 'Lists the members that are in any of the sets.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members in all the sets',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) }],
    },
    sunionstore: {
      summary: 'Stores the members that are in any of the sets.',
      since: '1.0.0',
      group: 'set',
      complexity: 'O(N) for N members in all the sets',
      arguments: [
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 0 },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 1, flags: statusSet(['multiple']) },
      ],
    },
  };
}
