// Generated from commands/bitmap/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/core/engine/commands/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'bitcount',
    arity: -2,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'bitmap', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'bitfield',
    arity: -2,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'bitmap', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        notes: 'It only reads when all operations are GET.',
        flags: ['RW', 'access', 'update', 'variable_flags'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: {
      fixed: [{ index: 1, flags: ['RW', 'access', 'update'] }],
      firstOption: 2,
      options: [
        { token: 'GET', valueCount: 2 },
        { token: 'SET', valueCount: 3 },
        { token: 'INCRBY', valueCount: 3 },
        { token: 'OVERFLOW', valueCount: 1 },
      ],
      variableFlags: { fixed: [{ index: 1, flags: ['RO', 'access'] }], when: 'only', tokens: ['GET', 'OVERFLOW'] },
    },
  },
  {
    name: 'bitfield_ro',
    arity: -2,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    traits: {},
    categories: ['read', 'bitmap', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'bitop',
    arity: -4,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'bitmap', 'slow'],
    tips: [],
    keyRange: [2, -1, 1],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 3 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'bitpos',
    arity: -3,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'bitmap', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'getbit',
    arity: 3,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    traits: {},
    categories: ['read', 'bitmap', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'setbit',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'bitmap', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'access', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
];
