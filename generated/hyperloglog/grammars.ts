// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { CommandGrammar } from '../../src/tools/fuzzer/requests/grammar.ts';

export const GRAMMARS: readonly CommandGrammar[] = [
  {
    name: 'pfadd',
    group: 'hyperloglog',
    since: '2.8.9',
    flags: ['write', 'denyoom', 'fast'],
    categories: ['write', 'hyperloglog', 'fast'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'element', kind: 'word', type: 'string', scalar: 'bytes', properties: ['optional', 'list'] },
    ],
  },
  {
    name: 'pfcount',
    group: 'hyperloglog',
    since: '2.8.9',
    flags: ['readonly', 'may_replicate'],
    categories: ['read', 'hyperloglog', 'slow'],
    arguments: [{ name: 'key', kind: 'word', type: 'key', scalar: 'bytes', properties: ['list'] }],
  },
  {
    name: 'pfdebug',
    group: 'hyperloglog',
    since: '2.8.9',
    flags: ['write', 'denyoom', 'admin'],
    categories: ['write', 'hyperloglog', 'admin', 'slow', 'dangerous'],
    arguments: [
      {
        name: 'subcommand',
        kind: 'choice',
        children: [
          { name: 'getreg', kind: 'flag', token: 'GETREG' },
          { name: 'decode', kind: 'flag', token: 'DECODE' },
          { name: 'encoding', kind: 'flag', token: 'ENCODING' },
          { name: 'todense', kind: 'flag', token: 'TODENSE' },
          { name: 'unknown', kind: 'word', type: 'string', scalar: 'bytes' },
        ],
      },
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
    ],
  },
  {
    name: 'pfmerge',
    group: 'hyperloglog',
    since: '2.8.9',
    flags: ['write', 'denyoom'],
    categories: ['write', 'hyperloglog', 'slow'],
    arguments: [
      { name: 'destkey', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'sourcekey', kind: 'word', type: 'key', scalar: 'bytes', properties: ['optional', 'list'] },
    ],
  },
  {
    name: 'pfselftest',
    group: 'hyperloglog',
    since: '2.8.9',
    flags: ['admin'],
    categories: ['hyperloglog', 'admin', 'slow', 'dangerous'],
    arguments: [],
  },
];
