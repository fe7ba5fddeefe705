// Generated from commands/list/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/engine/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'blmove',
    arity: 6,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Blocking,
    categories: ['write', 'list', 'slow', 'blocking'],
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
    name: 'blmpop',
    arity: -5,
    flags: CommandFlag.Write | CommandFlag.Blocking | CommandFlag.Movablekeys,
    categories: ['write', 'list', 'slow', 'blocking'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        flags: ['RW', 'access', 'delete'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'blpop',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Blocking,
    categories: ['write', 'list', 'slow', 'blocking'],
    tips: [],
    keyRange: [1, -2, 1],
    keySpecs: [
      {
        flags: ['RW', 'access', 'delete'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -2, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'brpop',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Blocking,
    categories: ['write', 'list', 'slow', 'blocking'],
    tips: [],
    keyRange: [1, -2, 1],
    keySpecs: [
      {
        flags: ['RW', 'access', 'delete'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: -2, keystep: 1, limit: 0 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'brpoplpush',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Blocking,
    categories: ['write', 'list', 'slow', 'blocking'],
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
    name: 'lindex',
    arity: 3,
    flags: CommandFlag.Readonly,
    categories: ['read', 'list', 'slow'],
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
    name: 'linsert',
    arity: 5,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'list', 'slow'],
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
    name: 'llen',
    arity: 2,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'list', 'fast'],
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
    name: 'lmove',
    arity: 5,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'list', 'slow'],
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
    name: 'lmpop',
    arity: -4,
    flags: CommandFlag.Write | CommandFlag.Movablekeys,
    categories: ['write', 'list', 'slow'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        flags: ['RW', 'access', 'delete'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyFinder: undefined,
  },
  {
    name: 'lpop',
    arity: -2,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'list', 'fast'],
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
    name: 'lpos',
    arity: -3,
    flags: CommandFlag.Readonly,
    categories: ['read', 'list', 'slow'],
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
    name: 'lpush',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'list', 'fast'],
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
    name: 'lpushx',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'list', 'fast'],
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
    name: 'lrange',
    arity: 4,
    flags: CommandFlag.Readonly,
    categories: ['read', 'list', 'slow'],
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
    name: 'lrem',
    arity: 4,
    flags: CommandFlag.Write,
    categories: ['write', 'list', 'slow'],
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
    name: 'lset',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'list', 'slow'],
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
    name: 'ltrim',
    arity: 4,
    flags: CommandFlag.Write,
    categories: ['write', 'list', 'slow'],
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
    name: 'rpop',
    arity: -2,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'list', 'fast'],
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
    name: 'rpoplpush',
    arity: 3,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    categories: ['write', 'list', 'slow'],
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
    name: 'rpush',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'list', 'fast'],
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
    name: 'rpushx',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'list', 'fast'],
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
];
