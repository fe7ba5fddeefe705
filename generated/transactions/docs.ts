// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    discard: {
      summary: 'Drops the queued commands and the watched keys.',
      since: '2.0.0',
      group: 'transactions',
      complexity: 'O(N) for N queued commands',
    },
    exec: {
      summary: 'Runs the queued commands, with no other client in between.',
      since: '1.2.0',
      group: 'transactions',
      complexity: 'That of the queued commands',
    },
    multi: {
      summary: 'Starts a transaction: the commands that follow are queued until EXEC.',
      since: '1.2.0',
      group: 'transactions',
      complexity: 'O(1)',
    },
    unwatch: {
      summary: 'Stops watching all keys.',
      since: '2.2.0',
      group: 'transactions',
      complexity: 'O(N) for N watched keys',
    },
    watch: {
      summary: 'Makes the next EXEC fail if any of the keys changes before it.',
      since: '2.2.0',
      group: 'transactions',
      complexity: 'O(1) for each key',
      arguments: [{ name: 'key', type: 'key', display_text: 'key', key_spec_index: 0, flags: statusSet(['multiple']) }],
    },
  };
}
