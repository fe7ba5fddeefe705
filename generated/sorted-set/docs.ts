// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/engine/command-docs.ts';
import { SetReply, statusSet } from '../../src/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    zadd: {
      summary: 'Adds members to a sorted set, or changes their scores.',
      since: '1.2.0',
      group: 'sorted-set',
      complexity: 'O(log N) for each member given, in a set of N',
      history: new SetReply([
        ['2.4.0', 'Takes more than one member.'],
        ['3.0.2', 'Takes `NX`, `XX`, `CH` and `INCR`.'],
        ['6.2.0', 'Takes `GT` and `LT`.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'condition',
          type: 'oneof',
          since: '3.0.2',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nx', type: 'pure-token', display_text: 'nx', token: 'NX' },
            { name: 'xx', type: 'pure-token', display_text: 'xx', token: 'XX' },
          ],
        },
        {
          name: 'comparison',
          type: 'oneof',
          since: '6.2.0',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'gt', type: 'pure-token', display_text: 'gt', token: 'GT' },
            { name: 'lt', type: 'pure-token', display_text: 'lt', token: 'LT' },
          ],
        },
        {
          name: 'change',
          type: 'pure-token',
          display_text: 'change',
          token: 'CH',
          since: '3.0.2',
          flags: statusSet(['optional']),
        },
        {
          name: 'increment',
          type: 'pure-token',
          display_text: 'increment',
          token: 'INCR',
          since: '3.0.2',
          flags: statusSet(['optional']),
        },
        {
          name: 'data',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'score', type: 'double', display_text: 'score' },
            { name: 'member', type: 'string', display_text: 'member' },
          ],
        },
      ],
    },
    zincrby: {
      summary: 'Adds to the score of a member. A missing member counts as 0.',
      since: '1.2.0',
      group: 'sorted-set',
      complexity: 'O(log N) in a set of N',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'increment', type: 'integer', display_text: 'increment' },
        { name: 'member', type: 'string', display_text: 'member' },
      ],
    },
  };
}
