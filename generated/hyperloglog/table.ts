// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/core/engine/commands/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'pfadd',
    arity: -2,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    traits: {},
    categories: ['write', 'hyperloglog', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'insert'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'pfcount',
    arity: -2,
    flags: CommandFlag.Readonly | CommandFlag.MayReplicate,
    traits: {},
    categories: ['read', 'hyperloglog', 'slow'],
    tips: [],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        notes: 'It writes because it caches the estimate in the value.',
        flags: ['RW', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'pfdebug',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Admin,
    traits: {},
    categories: ['write', 'hyperloglog', 'admin', 'slow', 'dangerous'],
    tips: [],
    keyRange: [2, 2, 1],
    keySpecs: [
      {
        flags: ['RW', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'pfmerge',
    arity: -2,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'hyperloglog', 'slow'],
    tips: [],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['RW', 'access', 'insert'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'pfselftest',
    arity: 1,
    flags: CommandFlag.Admin,
    traits: {},
    categories: ['hyperloglog', 'admin', 'slow', 'dangerous'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
];
