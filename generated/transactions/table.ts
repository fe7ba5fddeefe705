// Generated from commands/transactions/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/engine/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'discard',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    categories: ['fast', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'exec',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.SkipSlowlog,
    categories: ['slow', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'multi',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    categories: ['fast', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'unwatch',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    categories: ['fast', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyFinder: undefined,
  },
  {
    name: 'watch',
    arity: -2,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    categories: ['fast', 'transaction'],
    tips: [],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['RO'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
];
