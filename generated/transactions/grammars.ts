// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { CommandGrammar } from '../../src/tools/fuzzer/requests/grammar.ts';

export const GRAMMARS: readonly CommandGrammar[] = [
  {
    name: 'discard',
    group: 'transactions',
    since: '2.0.0',
    flags: ['noscript', 'loading', 'stale', 'fast', 'allow_busy'],
    categories: ['fast', 'transaction'],
    traits: { transaction: 'discard' },
    arguments: [],
  },
  {
    name: 'exec',
    group: 'transactions',
    since: '1.2.0',
    flags: ['noscript', 'loading', 'stale', 'skip_slowlog'],
    categories: ['slow', 'transaction'],
    traits: { transaction: 'execute' },
    arguments: [],
  },
  {
    name: 'multi',
    group: 'transactions',
    since: '1.2.0',
    flags: ['noscript', 'loading', 'stale', 'fast', 'allow_busy'],
    categories: ['fast', 'transaction'],
    traits: { transaction: 'begin' },
    arguments: [],
  },
  {
    name: 'unwatch',
    group: 'transactions',
    since: '2.2.0',
    flags: ['noscript', 'loading', 'stale', 'fast', 'allow_busy'],
    categories: ['fast', 'transaction'],
    arguments: [],
  },
  {
    name: 'watch',
    group: 'transactions',
    since: '2.2.0',
    flags: ['noscript', 'loading', 'stale', 'fast', 'allow_busy'],
    categories: ['fast', 'transaction'],
    traits: { transaction: 'bypass' },
    arguments: [{ name: 'key', kind: 'word', type: 'key', scalar: 'bytes', properties: ['list'] }],
  },
];
