// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/engine/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'zadd',
    arity: -4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'sortedset', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'zincrby',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'sortedset', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'access', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
];
