// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    pfadd: {
      summary: 'Adds elements to a HyperLogLog, creating it if it is missing.',
      since: '2.8.9',
      group: 'hyperloglog',
      complexity: 'O(1) for each element',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'element', type: 'string', display_text: 'element', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    pfcount: {
      summary: 'Estimates how many distinct elements were added to one or more HyperLogLogs.',
      since: '2.8.9',
      group: 'hyperloglog',
      complexity: 'O(N) for N keys',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) }],
    },
    pfdebug: {
      summary: 'Shows or changes how a HyperLogLog is encoded.',
      since: '2.8.9',
      group: 'hyperloglog',
      complexity: 'O(1)',
      doc_flags: statusSet(['syscmd']),
      arguments: [
        { name: 'subcommand', type: 'string', display_text: 'subcommand' },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
      ],
    },
    pfmerge: {
      summary: 'Adds the contents of HyperLogLogs to another, creating it if it is missing.',
      since: '2.8.9',
      group: 'hyperloglog',
      complexity: 'O(N) for N keys',
      arguments: [
        { name: 'destkey', type: 'key', display_text: 'destkey', key_spec_index: 0 },
        {
          name: 'sourcekey',
          type: 'key',
          display_text: 'sourcekey',
          key_spec_index: 1,
          flags: statusSet(['optional', 'multiple']),
        },
      ],
    },
    pfselftest: {
      summary: 'Tests the HyperLogLog code.',
      since: '2.8.9',
      group: 'hyperloglog',
      complexity: 'O(1), but slow',
      doc_flags: statusSet(['syscmd']),
    },
  };
}
