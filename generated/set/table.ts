// Generated from commands/set/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/engine/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'sadd',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'set', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'insert'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'scard',
    arity: 2,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'set', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sdiff',
    arity: -2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'set', 'slow'],
    tips: ['nondeterministic_output_order'],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sdiffstore',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'set', 'slow'],
    tips: [],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sinter',
    arity: -2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'set', 'slow'],
    tips: ['nondeterministic_output_order'],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sintercard',
    arity: -3,
    flags: CommandFlag.Readonly | CommandFlag.Movablekeys,
    categories: ['read', 'set', 'slow'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sinterstore',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'set', 'slow'],
    tips: [],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sismember',
    arity: 3,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'set', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'smembers',
    arity: 2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'set', 'slow'],
    tips: ['nondeterministic_output_order'],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'smismember',
    arity: -3,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'set', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'smove',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'set', 'fast'],
    tips: [],
    keyRange: [1, 2, 1],
    keySpecs: [
      {
        flags: ['RW', 'access', 'delete'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['RW', 'insert'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'spop',
    arity: -2,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'set', 'fast'],
    tips: ['nondeterministic_output'],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'access', 'delete'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'srandmember',
    arity: -2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'set', 'slow'],
    tips: ['nondeterministic_output'],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'srem',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'set', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'delete'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sscan',
    arity: -3,
    flags: CommandFlag.Readonly,
    categories: ['read', 'set', 'slow'],
    tips: ['nondeterministic_output'],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sunion',
    arity: -2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'set', 'slow'],
    tips: ['nondeterministic_output_order'],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'sunionstore',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'set', 'slow'],
    tips: [],
    keyRange: [1, -1, 1],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: -1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
];
