// Generated from commands/connection/ by `make generate`. Do not edit.

import type { Grammar } from '../../src/fuzz/grammar.ts';

export const GRAMMARS: readonly Grammar[] = [
  {
    name: 'auth',
    group: 'connection',
    since: '1.0.0',
    changedIn: ['6.0.0'],
    flags: ['noscript', 'loading', 'stale', 'fast', 'no_auth', 'allow_busy'],
    categories: ['fast', 'connection'],
    arguments: [
      { name: 'username', kind: 'word', type: 'string', scalar: 'text', since: '6.0.0', traits: ['optional'] },
      { name: 'password', kind: 'word', type: 'string', scalar: 'text' },
    ],
  },
  {
    name: 'client|getname',
    group: 'connection',
    since: '2.6.9',
    flags: ['noscript', 'loading', 'stale'],
    categories: ['slow', 'connection'],
    arguments: [],
  },
  {
    name: 'client|id',
    group: 'connection',
    since: '5.0.0',
    flags: ['noscript', 'loading', 'stale'],
    categories: ['slow', 'connection'],
    arguments: [],
  },
  {
    name: 'client|setinfo',
    group: 'connection',
    since: '7.2.0',
    flags: ['noscript', 'loading', 'stale'],
    categories: ['slow', 'connection'],
    tips: ['request_policy:all_nodes', 'response_policy:all_succeeded'],
    arguments: [
      {
        name: 'attr',
        kind: 'choice',
        children: [
          { name: 'libname', kind: 'word', token: 'LIB-NAME', type: 'string', scalar: 'text' },
          { name: 'libver', kind: 'word', token: 'LIB-VER', type: 'string', scalar: 'text' },
        ],
      },
    ],
  },
  {
    name: 'client|setname',
    group: 'connection',
    since: '2.6.9',
    flags: ['noscript', 'loading', 'stale'],
    categories: ['slow', 'connection'],
    tips: ['request_policy:all_nodes', 'response_policy:all_succeeded'],
    arguments: [{ name: 'connection-name', kind: 'word', type: 'string', scalar: 'text' }],
  },
  {
    name: 'client|unblock',
    group: 'connection',
    since: '5.0.0',
    flags: ['admin', 'noscript', 'loading', 'stale'],
    categories: ['admin', 'slow', 'dangerous', 'connection'],
    arguments: [
      { name: 'client-id', kind: 'word', type: 'integer', scalar: 'integer' },
      {
        name: 'unblock-type',
        kind: 'choice',
        traits: ['optional'],
        children: [
          { name: 'timeout', kind: 'flag', token: 'TIMEOUT' },
          { name: 'error', kind: 'flag', token: 'ERROR' },
        ],
      },
    ],
  },
  {
    name: 'echo',
    group: 'connection',
    since: '1.0.0',
    flags: ['loading', 'stale', 'fast'],
    categories: ['fast', 'connection'],
    arguments: [{ name: 'message', kind: 'word', type: 'string', scalar: 'bytes' }],
  },
  {
    name: 'hello',
    group: 'connection',
    since: '6.0.0',
    changedIn: ['6.2.0'],
    flags: ['noscript', 'loading', 'stale', 'fast', 'no_auth', 'allow_busy'],
    categories: ['fast', 'connection'],
    reply: 'map',
    arguments: [
      {
        name: 'arguments',
        kind: 'block',
        traits: ['optional'],
        children: [
          { name: 'protover', kind: 'word', type: 'integer', scalar: 'integer', limits: ['2', '3'] },
          {
            name: 'auth',
            kind: 'block',
            token: 'AUTH',
            traits: ['optional', 'option'],
            children: [
              { name: 'username', kind: 'word', type: 'string', scalar: 'text' },
              { name: 'password', kind: 'word', type: 'string', scalar: 'text' },
            ],
          },
          {
            name: 'clientname',
            kind: 'word',
            token: 'SETNAME',
            type: 'string',
            scalar: 'text',
            traits: ['optional', 'option'],
          },
        ],
      },
    ],
  },
  {
    name: 'ping',
    group: 'connection',
    since: '1.0.0',
    flags: ['fast'],
    categories: ['fast', 'connection'],
    tips: ['request_policy:all_shards', 'response_policy:all_succeeded'],
    arguments: [{ name: 'message', kind: 'word', type: 'string', scalar: 'bytes', traits: ['optional'] }],
  },
  {
    name: 'quit',
    group: 'connection',
    since: '1.0.0',
    flags: ['allow_busy', 'noscript', 'loading', 'stale', 'fast', 'no_auth'],
    categories: ['fast', 'connection'],
    arguments: [
      { name: 'ignored', kind: 'word', type: 'string', scalar: 'bytes', traits: ['optional', 'list', 'undocumented'] },
    ],
  },
  {
    name: 'reset',
    group: 'connection',
    since: '6.2.0',
    flags: ['noscript', 'loading', 'stale', 'fast', 'no_auth', 'allow_busy'],
    categories: ['fast', 'connection'],
    arguments: [],
  },
  {
    name: 'select',
    group: 'connection',
    since: '1.0.0',
    flags: ['loading', 'stale', 'fast'],
    categories: ['fast', 'connection'],
    arguments: [
      { name: 'index', kind: 'word', type: 'integer', scalar: 'integer', limits: ['-2147483648', '2147483647'] },
    ],
  },
];
