// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    eval: {
      summary: 'Runs a script.',
      since: '2.6.0',
      group: 'scripting',
      complexity: 'Depends on the script',
      arguments: [
        { name: 'script', type: 'string', display_text: 'script' },
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        {
          name: 'key',
          type: 'key',
          display_text: 'key',
          key_spec_index: 0,
          flags: statusSet(['optional', 'multiple']),
        },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    eval_ro: {
      summary: 'Runs a script that may not write.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'Depends on the script',
      arguments: [
        { name: 'script', type: 'string', display_text: 'script' },
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        {
          name: 'key',
          type: 'key',
          display_text: 'key',
          key_spec_index: 0,
          flags: statusSet(['optional', 'multiple']),
        },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    evalsha: {
      summary: 'Runs a cached script, named by its SHA-1 digest.',
      since: '2.6.0',
      group: 'scripting',
      complexity: 'Depends on the script',
      arguments: [
        { name: 'sha1', type: 'string', display_text: 'sha1' },
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        {
          name: 'key',
          type: 'key',
          display_text: 'key',
          key_spec_index: 0,
          flags: statusSet(['optional', 'multiple']),
        },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    evalsha_ro: {
      summary: 'Runs a cached script that may not write, named by its SHA-1 digest.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'Depends on the script',
      arguments: [
        { name: 'sha1', type: 'string', display_text: 'sha1' },
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        {
          name: 'key',
          type: 'key',
          display_text: 'key',
          key_spec_index: 0,
          flags: statusSet(['optional', 'multiple']),
        },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    fcall: {
      summary: 'Calls a function of a library.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'Depends on the function',
      arguments: [
        { name: 'function', type: 'string', display_text: 'function' },
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        {
          name: 'key',
          type: 'key',
          display_text: 'key',
          key_spec_index: 0,
          flags: statusSet(['optional', 'multiple']),
        },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    fcall_ro: {
      summary: 'Calls a function that has the no-writes flag.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'Depends on the function',
      arguments: [
        { name: 'function', type: 'string', display_text: 'function' },
        { name: 'numkeys', type: 'integer', display_text: 'numkeys' },
        {
          name: 'key',
          type: 'key',
          display_text: 'key',
          key_spec_index: 0,
          flags: statusSet(['optional', 'multiple']),
        },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    function: {
      summary: 'Manages libraries of functions.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'Depends on the subcommand',
    },
    'function|delete': {
      summary: 'Deletes a library and its functions.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(N) for N functions in the library',
      arguments: [{ name: 'library-name', type: 'string', display_text: 'library-name' }],
    },
    'function|dump': {
      summary: 'Serialises all libraries for FUNCTION RESTORE.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(N) for N bytes of source',
    },
    'function|flush': {
      summary: 'Deletes all libraries.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(N) for N functions',
      arguments: [
        {
          name: 'flush-type',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'async', type: 'pure-token', display_text: 'async', token: 'ASYNC' },
            { name: 'sync', type: 'pure-token', display_text: 'sync', token: 'SYNC' },
          ],
        },
      ],
    },
    'function|help': { summary: 'Lists the subcommands.', since: '7.0.0', group: 'scripting', complexity: 'O(1)' },
    'function|kill': {
      summary: 'Stops the busy function, if it has not written.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(1)',
    },
    'function|list': {
      summary: 'Describes the libraries and their functions.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(N) for N functions',
      arguments: [
        {
          name: 'library-name-pattern',
          type: 'string',
          display_text: 'library-name-pattern',
          token: 'LIBRARYNAME',
          flags: statusSet(['optional']),
        },
        {
          name: 'withcode',
          type: 'pure-token',
          display_text: 'withcode',
          token: 'WITHCODE',
          flags: statusSet(['optional']),
        },
      ],
    },
    'function|load': {
      summary: 'Compiles a library and registers its functions.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(N) for N bytes of source',
      arguments: [
        {
          name: 'replace',
          type: 'pure-token',
          display_text: 'replace',
          token: 'REPLACE',
          flags: statusSet(['optional']),
        },
        { name: 'function-code', type: 'string', display_text: 'function-code' },
      ],
    },
    'function|restore': {
      summary: 'Loads the libraries that FUNCTION DUMP returned: all of them, or none.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(N) for N bytes of source',
      arguments: [
        { name: 'serialized-value', type: 'string', display_text: 'serialized-value' },
        {
          name: 'policy',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'flush', type: 'pure-token', display_text: 'flush', token: 'FLUSH' },
            { name: 'append', type: 'pure-token', display_text: 'append', token: 'APPEND' },
            { name: 'replace', type: 'pure-token', display_text: 'replace', token: 'REPLACE' },
          ],
        },
      ],
    },
    'function|stats': {
      summary: 'Describes the function that is running, and counts the libraries of each engine.',
      since: '7.0.0',
      group: 'scripting',
      complexity: 'O(N) for N libraries',
    },
    script: {
      summary: 'Manages the cache of scripts.',
      since: '2.6.0',
      group: 'scripting',
      complexity: 'Depends on the subcommand',
    },
    'script|debug': {
      summary: 'Enters or leaves debug mode. There is no step debugger, so in that mode EVAL says so and runs nothing.',
      since: '3.2.0',
      group: 'scripting',
      complexity: 'O(1)',
      arguments: [
        {
          name: 'mode',
          type: 'oneof',
          arguments: [
            { name: 'yes', type: 'pure-token', display_text: 'yes', token: 'YES' },
            { name: 'sync', type: 'pure-token', display_text: 'sync', token: 'SYNC' },
            { name: 'no', type: 'pure-token', display_text: 'no', token: 'NO' },
          ],
        },
      ],
    },
    'script|exists': {
      summary: 'Says which of the scripts are in the cache.',
      since: '2.6.0',
      group: 'scripting',
      complexity: 'O(N) for N digests',
      arguments: [{ name: 'sha1', type: 'string', display_text: 'sha1', flags: statusSet(['multiple']) }],
    },
    'script|flush': {
      summary: 'Empties the cache of scripts.',
      since: '2.6.0',
      group: 'scripting',
      complexity: 'O(N) for N scripts',
      history: new SetReply([['6.2.0', 'Takes `ASYNC` and `SYNC`.']]),
      arguments: [
        {
          name: 'flush-type',
          type: 'oneof',
          since: '6.2.0',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'async', type: 'pure-token', display_text: 'async', token: 'ASYNC' },
            { name: 'sync', type: 'pure-token', display_text: 'sync', token: 'SYNC' },
          ],
        },
      ],
    },
    'script|help': { summary: 'Lists the subcommands.', since: '5.0.0', group: 'scripting', complexity: 'O(1)' },
    'script|kill': {
      summary: 'Stops the busy script, if it has not written.',
      since: '2.6.0',
      group: 'scripting',
      complexity: 'O(1)',
    },
    'script|load': {
      summary: 'Compiles a script and keeps it until the cache is flushed.',
      since: '2.6.0',
      group: 'scripting',
      complexity: 'O(N) for N bytes of source',
      arguments: [{ name: 'script', type: 'string', display_text: 'script' }],
    },
  };
}
