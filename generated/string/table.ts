// Generated from commands/string/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/engine/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'append',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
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
    name: 'decr',
    arity: 2,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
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
  {
    name: 'decrby',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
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
  {
    name: 'get',
    arity: 2,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'string', 'fast'],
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
    name: 'getdel',
    arity: 2,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
    tips: [],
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
    name: 'getex',
    arity: -2,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        notes: 'It writes because it can change the expiry.',
        flags: ['RW', 'access', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'getrange',
    arity: 4,
    flags: CommandFlag.Readonly,
    categories: ['read', 'string', 'slow'],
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
    name: 'getset',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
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
  {
    name: 'incr',
    arity: 2,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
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
  {
    name: 'incrby',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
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
  {
    name: 'incrbyfloat',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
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
  {
    name: 'lcs',
    arity: -3,
    flags: CommandFlag.Readonly,
    categories: ['read', 'string', 'slow'],
    tips: [],
    keyRange: [1, 2, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 1, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'mget',
    arity: -2,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'string', 'fast'],
    tips: ['request_policy:multi_shard'],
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
    name: 'mset',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'string', 'slow'],
    tips: ['request_policy:multi_shard', 'response_policy:all_succeeded'],
    keyRange: [1, -1, 2],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -1, keystep: 2, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'msetnx',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'string', 'slow'],
    tips: [],
    keyRange: [1, -1, 2],
    keySpecs: [
      {
        flags: ['OW', 'insert'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -1, keystep: 2, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'psetex',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'string', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'set',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'string', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        notes: 'It reads the value only with `GET`.',
        flags: ['RW', 'access', 'update', 'variable_flags'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: 'set',
  },
  {
    name: 'setex',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'string', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'setnx',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'string', 'fast'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['OW', 'insert'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'setrange',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'string', 'slow'],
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
    name: 'strlen',
    arity: 2,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'string', 'fast'],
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
    name: 'substr',
    arity: 4,
    flags: CommandFlag.Readonly,
    categories: ['read', 'string', 'slow'],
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
];
