// Generated from commands/geo/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/core/engine/commands/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'geoadd',
    arity: -5,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'geo', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'geodist',
    arity: -4,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'geo', 'slow'],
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
    name: 'geohash',
    arity: -2,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'geo', 'slow'],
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
    name: 'geopos',
    arity: -2,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'geo', 'slow'],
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
    name: 'georadius',
    arity: -6,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Movablekeys,
    traits: {},
    categories: ['write', 'geo', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'keyword', keyword: 'STORE', startfrom: 6 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'keyword', keyword: 'STOREDIST', startfrom: 6 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: {
      fixed: [{ index: 1, flags: ['RO', 'access'] }],
      firstOption: 6,
      options: [
        { token: 'COUNT', valueCount: 1 },
        { token: 'STORE', valueCount: 1, keys: { at: 'every', flags: ['OW', 'update'] } },
        { token: 'STOREDIST', valueCount: 1, keys: { at: 'every', flags: ['OW', 'update'] } },
      ],
    },
  },
  {
    name: 'georadius_ro',
    arity: -6,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'geo', 'slow'],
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
    name: 'georadiusbymember',
    arity: -5,
    flags: CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Movablekeys,
    traits: {},
    categories: ['write', 'geo', 'slow'],
    tips: [],
    keyRange: [1, 1, 1],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'keyword', keyword: 'STORE', startfrom: 5 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'keyword', keyword: 'STOREDIST', startfrom: 5 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: {
      fixed: [{ index: 1, flags: ['RO', 'access'] }],
      firstOption: 5,
      options: [
        { token: 'COUNT', valueCount: 1 },
        { token: 'STORE', valueCount: 1, keys: { at: 'every', flags: ['OW', 'update'] } },
        { token: 'STOREDIST', valueCount: 1, keys: { at: 'every', flags: ['OW', 'update'] } },
      ],
    },
  },
  {
    name: 'georadiusbymember_ro',
    arity: -5,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'geo', 'slow'],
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
    name: 'geosearch',
    arity: -7,
    flags: CommandFlag.Readonly,
    traits: {},
    categories: ['read', 'geo', 'slow'],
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
    name: 'geosearchstore',
    arity: -8,
    flags: CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'geo', 'slow'],
    tips: [],
    keyRange: [1, 2, 1],
    keySpecs: [
      {
        flags: ['OW', 'update'],
        beginSearch: { type: 'index', index: 1 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'range', lastkey: 0, keystep: 1, limit: 0 },
      },
    ],
    keyGrammar: undefined,
  },
];
