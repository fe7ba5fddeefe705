// Generated from commands/transactions/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/core/engine/commands/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'discard',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    traits: { transaction: 'discard' },
    categories: ['fast', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'exec',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.SkipSlowlog,
    traits: { transaction: 'execute' },
    categories: ['slow', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'multi',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    traits: { transaction: 'begin' },
    categories: ['fast', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'unwatch',
    arity: 1,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    traits: {},
    categories: ['fast', 'transaction'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'watch',
    arity: -2,
    flags: CommandFlag.Noscript | CommandFlag.Loading | CommandFlag.Stale | CommandFlag.Fast | CommandFlag.AllowBusy,
    traits: { transaction: 'bypass' },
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
    keyGrammar: undefined,
  },
];
