// Generated from commands/hash/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/engine/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'hdel',
    arity: -3,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hexists',
    arity: 3,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hexpire',
    arity: -6,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hexpireat',
    arity: -6,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hexpiretime',
    arity: -5,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hget',
    arity: 3,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hgetall',
    arity: 2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'hash', 'slow'],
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
    name: 'hincrby',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hincrbyfloat',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hkeys',
    arity: 2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'hash', 'slow'],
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
    name: 'hlen',
    arity: 2,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hmget',
    arity: -3,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hmset',
    arity: -4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hpersist',
    arity: -5,
    flags: CommandFlag.Write | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hpexpire',
    arity: -6,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hpexpireat',
    arity: -6,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hpexpiretime',
    arity: -5,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hpttl',
    arity: -5,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hrandfield',
    arity: -2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'hash', 'slow'],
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
    name: 'hscan',
    arity: -3,
    flags: CommandFlag.Readonly,
    categories: ['read', 'hash', 'slow'],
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
    name: 'hset',
    arity: -4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hsetnx',
    arity: 4,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Fast,
    categories: ['write', 'hash', 'fast'],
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
    name: 'hstrlen',
    arity: 3,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'httl',
    arity: -5,
    flags: CommandFlag.Readonly | CommandFlag.Fast,
    categories: ['read', 'hash', 'fast'],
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
    name: 'hvals',
    arity: 2,
    flags: CommandFlag.Readonly,
    categories: ['read', 'hash', 'slow'],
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
];
