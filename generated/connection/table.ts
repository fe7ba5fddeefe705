// Generated from commands/connection/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/engine/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'auth',
    arity: -2,
    flags:
      CommandFlag.Noscript |
      CommandFlag.Loading |
      CommandFlag.Stale |
      CommandFlag.Fast |
      CommandFlag.NoAuth |
      CommandFlag.AllowBusy,
    categories: ['fast', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client',
    arity: -2,
    flags: 0,
    categories: ['slow'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|getname',
    arity: 2,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|help',
    arity: 2,
    flags: CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|id',
    arity: 2,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|info',
    arity: 2,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: ['nondeterministic_output'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|kill',
    arity: -3,
    flags: CommandFlag.Admin | CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['admin', 'slow', 'dangerous', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|list',
    arity: -2,
    flags: CommandFlag.Admin | CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['admin', 'slow', 'dangerous', 'connection'],
    tips: ['nondeterministic_output'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|no-evict',
    arity: 3,
    flags: CommandFlag.Admin | CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['admin', 'slow', 'dangerous', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|no-touch',
    arity: 3,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|reply',
    arity: 3,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|setinfo',
    arity: 4,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: ['request_policy:all_nodes', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|setname',
    arity: 3,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['slow', 'connection'],
    tips: ['request_policy:all_nodes', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'client|unblock',
    arity: -3,
    flags: CommandFlag.Admin | CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale,
    categories: ['admin', 'slow', 'dangerous', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'echo',
    arity: 2,
    flags: CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast,
    categories: ['fast', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'hello',
    arity: -1,
    flags:
      CommandFlag.Noscript |
      CommandFlag.Loading |
      CommandFlag.Stale |
      CommandFlag.Fast |
      CommandFlag.NoAuth |
      CommandFlag.AllowBusy,
    categories: ['fast', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'ping',
    arity: -1,
    flags: CommandFlag.Fast,
    categories: ['fast', 'connection'],
    tips: ['request_policy:all_shards', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'quit',
    arity: -1,
    flags:
      CommandFlag.AllowBusy |
      CommandFlag.Noscript |
      CommandFlag.Loading |
      CommandFlag.Stale |
      CommandFlag.Fast |
      CommandFlag.NoAuth,
    categories: ['fast', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'reset',
    arity: 1,
    flags:
      CommandFlag.Noscript |
      CommandFlag.Loading |
      CommandFlag.Stale |
      CommandFlag.Fast |
      CommandFlag.NoAuth |
      CommandFlag.AllowBusy,
    categories: ['fast', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'select',
    arity: 2,
    flags: CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast,
    categories: ['fast', 'connection'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
];
